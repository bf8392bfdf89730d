import { statSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import { type Location, pathAsUri } from '../model/location'
import type { Link } from '../report/gfm'
import { PullDiff } from './pull-diff'
import type { Sides, Surroundings } from './sides'

/** Where a report's locations are on GitHub. */
export interface Places {
  link: Link
  /** A place in the head, as the commit that GitHub annotates has it. The line is absent where that commit lacks it. */
  onCommit: (location: Location) => { path: string; line?: number } | undefined
  /** Absent unless the head is the pull request's own. */
  diff?: PullDiff
}

export function placesOf(sides: Sides, around: Surroundings): Places {
  const diff = pullDiff(sides, around)
  return {
    diff,
    link: ({ path, line }, side) => {
      const commit = sides[side]?.commit
      if (commit === undefined) return undefined
      return `${around.run.repositoryUrl}/blob/${commit}/${pathAsUri(path)}#L${line}`
    },
    onCommit: ({ path, line }) => {
      if (diff) return { path, line: diff.inHead(path, { first: line, last: line })?.first }
      const folder = sides.head.path
      if (folder === undefined || !statSync(folder).isDirectory()) return { path, line }
      const inWorkspace = relative(around.workspace, join(folder, path))
      const parts = inWorkspace.split(sep)
      return parts[0] === '..' || isAbsolute(inWorkspace) ? undefined : { path: parts.join('/'), line }
    },
  }
}

function pullDiff({ head, beforePull }: Sides, { run, clone }: Surroundings): PullDiff | undefined {
  const { trigger } = run
  if (trigger.kind !== 'pull-request' || beforePull === undefined || head.commit === undefined) return undefined
  const own = head.commit === trigger.pull.head || clone.parents(head.commit)[1] === trigger.pull.head
  return own
    ? new PullDiff(clone.root, { before: beforePull, checked: head.commit, head: trigger.pull.head })
    : undefined
}
