import { groupsOf } from '../../model/groups'
import { code, html, sentence, strong, type Link } from '../gfm'
import { fateOf, partsOf, storiesOf, type NamedJob, type Story } from '../stories'
import { count, listOf, whyOf } from '../wording'
import { folded, leaves, lines, paragraphs, split, type Block } from './blocks'
import { ICONS } from './icons'
import { findingLine, rulesTag, storyBlock } from './story'
import { topologyBlock } from './topology'

const OPEN_STORIES = 1
const OPEN_NOTES = 4
const NAMES_LISTED = 12

/** The worst story in full. Where many more follow, each is one line that unfolds. */
export function checkBlock(jobs: NamedJob[], link?: Link): Block {
  const stories = storiesOf(jobs)
  const [open, rest] = split(
    stories.filter(({ tone }) => tone !== 'note'),
    OPEN_STORIES,
  )
  const alone = open.length + rest.length === 1
  const notes = stories.filter(({ tone }) => tone === 'note').map((story) => note(story, link))
  const [openNotes, moreNotes] = split(notes, OPEN_NOTES)
  const checked = jobs.length > 0 && open.length === 0 ? `Checked ${namesOf({ jobs }, strong)}.` : ''
  return paragraphs([
    ...leaves('note', 'gist', [checked]),
    ...open.map((story, index) => {
      const lead = `${alone ? '' : `${ICONS[story.tone]} `}${namesOf(story, strong)} ${fateOf(story)}. ${rulesTag(story)}`
      return paragraphs([...leaves(story.tone, 'gist', [index > 0 ? `---\n\n${lead}` : lead]), storyBlock(story, link)])
    }),
    ...rest.slice(0, 1).flatMap(({ tone }) => leaves(tone, 'gist', ['---'])),
    ...rest.map((story) => {
      const bold = (name: string): string => `<b>${html(name)}</b>`
      const operators = listOf(partsOf(story.entries, ({ operators }) => operators?.map(({ name }) => html(name))))
      const summary = `${ICONS[story.tone]} ${namesOf(story, bold)} ${fateOf(story)}${operators && ` (${operators})`}`
      return folded(`${summary} ${rulesTag(story)}`, [storyBlock(story, link)])
    }),
    lines(leaves('note', 'gist', openNotes)),
    folded(count(moreNotes.length, 'more note'), [lines(leaves('note', 'fold', moreNotes))]),
    topologyBlock(jobs),
  ])
}

function namesOf({ jobs }: Pick<Story, 'jobs'>, show: (name: string) => string): string {
  return listOf(
    jobs.map(({ name }) => show(name)),
    NAMES_LISTED,
  )
}

function note(story: Story, link?: Link): string {
  const items = story.entries.map((entry) => {
    const { change, fix } = entry.finding
    const more = [whyOf(entry.finding), fix?.advice ?? []].map((prose) => sentence(prose, link))
    const sides = change ? `\n  - Before: ${code(change.before)}\n  - After: ${code(change.after)}` : ''
    return { entry, words: [findingLine(entry, link), ...more].filter(Boolean).join(' ') + sides }
  })
  return groupsOf(items, ({ words }) => words)
    .map((same) => `- ${listOf(same.map(({ entry }) => strong(entry.job.name)))}: ${same[0].words}`)
    .join('\n')
}
