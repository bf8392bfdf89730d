import { plainText } from '../model/prose'
import type { JobRepair, Repair } from '../model/repair'
import { shellCommand } from './shell'
import { terminalSafe } from './terminal'
import { count } from './wording'

/** What `fix` has to say beside its patch. Each line is a comment, so the whole output can go to `git apply`. */
export function renderRepairNotes({ files, written, jobs, notes }: Repair): string {
  const patched = jobs.filter((job) => job.patched).length
  const edits = `${count(files.length, 'file')} for ${count(patched, 'job')}`
  const checked = 'A check of the edited source confirms the edits.'
  const nothing = jobs.length > 0 ? 'There is no edit to make.' : 'There is nothing to repair.'
  const summary = files.length === 0 ? nothing : `${written ? 'Changed' : 'This patch changes'} ${edits}. ${checked}`
  const lines = [summary, ...notes.map(plainText), ...jobs.flatMap(leftoverLines)]
  return lines.map((line) => `${`# ${terminalSafe(line)}`.trimEnd()}\n`).join('')
}

function leftoverLines({ main, leftovers, commands }: JobRepair): string[] {
  if (leftovers.length === 0) return []
  return [
    '',
    `Left to do in ${main}:`,
    ...leftovers.map(({ prose, location }) => `- ${location ? `${plainText([location])}: ` : ''}${plainText(prose)}`),
    ...commands.map((command) => `    ${shellCommand(command)}`),
  ]
}

export function renderRepairJson({ patch, jobs, notes, ...repair }: Repair): string {
  const plainJobs = jobs.map(({ leftovers, ...job }) => ({
    ...job,
    leftovers: leftovers.map(({ prose, location }) => ({ message: plainText(prose), location })),
  }))
  return JSON.stringify({ ...repair, patch: patch.toString(), jobs: plainJobs, notes: notes.map(plainText) }, null, 2)
}
