import { closeSync, openSync, readdirSync, readSync } from 'node:fs'
import { basename, join } from 'node:path'
import { InputError } from '../../model/errors'
import { isFile } from '../is-file'

export const METADATA_FILE = '_metadata'
/** `Checkpoints.HEADER_MAGIC_NUMBER`. */
export const METADATA_MAGIC = '4960672d'
/** What Flink calls a snapshot's folder, and then a job's folder, those beside its checkpoints, and a state file. */
const SNAPSHOT = /^(savepoint-[0-9a-f]{6}-[0-9a-f]{12}|chk-\d+)$/
const BESIDE_SNAPSHOTS = /^([0-9a-f]{32}|shared|taskowned|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$/

/**
 * The `_metadata` file that a path stands for: a savepoint's folder, the file in it, or a copy under another name.
 * Undefined where it is none of them.
 */
export function findMetadata(path: string): string | undefined {
  const inFolder = join(path, METADATA_FILE)
  if (isFile(inFolder)) return inFolder
  if (isFile(path)) return basename(path) === METADATA_FILE || startsWithMagic(path) ? path : undefined
  refuseNearMiss(path)
  return undefined
}

/** Taken for source, such a folder would have no job, and so no state to lose. */
function refuseNearMiss(folder: string): void {
  const names = namesIn(folder)?.filter((name) => !name.startsWith('.'))
  if (!names?.every((name) => SNAPSHOT.test(name) || BESIDE_SNAPSHOTS.test(name))) return
  const snapshot = names.find((name) => SNAPSHOT.test(name))
  if (snapshot !== undefined) throw new InputError(`${folder} is a folder of snapshots: name one, such as ${snapshot}`)
  if (SNAPSHOT.test(basename(folder)) || names.some((name) => name !== 'shared')) {
    throw new InputError(`${folder} has no ${METADATA_FILE}, so it is no complete savepoint or checkpoint`)
  }
}

function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder)
  } catch {
    return undefined
  }
}

function startsWithMagic(path: string): boolean {
  const start = Buffer.alloc(4)
  try {
    const file = openSync(path, 'r')
    readSync(file, start)
    closeSync(file)
  } catch {
    return false
  }
  return start.toString('hex') === METADATA_MAGIC
}
