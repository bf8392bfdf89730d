import { posix } from 'node:path'
import type { Location } from '../model/location'

/** The program cannot be followed beyond this point. */
export class Unfollowable extends Error {
  constructor(
    reason: string,
    readonly location?: Location,
  ) {
    super(reason)
  }
}

/** `why` is a clause, such as one that names a limit. */
export function unreadable(path: string, why: string): Unfollowable {
  return new Unfollowable(`\`${path}\` cannot be read: ${why}`, { path, line: 1 })
}

export function unparsable(location: Location): Unfollowable {
  return new Unfollowable(`\`${posix.basename(location.path)}\` does not parse`, location)
}
