import { holdsOperatorId } from '../model/digest'
import { InputError } from '../model/errors'
import type { Prose } from '../model/prose'
import type { Repair } from '../model/repair'
import { readSettings } from './configure/read-settings'
import { locate } from './locate'
import { locateBoth } from './locate-both'
import { openSide } from './open-side'
import type { CheckOptions } from './options'
import { addUids } from './repair/add-uids'
import { editedFiles, folderOf, patchOf, writeFiles } from './repair/files'
import { repairBreaks } from './repair/repair-breaks'
import { Workbench } from './repair/workbench'

export interface FixOptions extends CheckOptions {
  /** With a side, the change's breaks are repaired. Without one, the head's operators are given uids. */
  base?: string
  /** Applies the patch to the head, which must then be a folder or the working tree. */
  write?: boolean
}

const HASHES_CAN_GO: Prose = [
  'The uid hashes can be removed once this version has been deployed and has taken a savepoint.',
]

/** A patch that keeps the state. Only edits that a check of the edited source confirms are in it. */
export async function fix(options: FixOptions = {}): Promise<Repair> {
  const { base, head } =
    options.base === undefined
      ? { base: undefined, head: await locate(options.head, options.cwd ?? process.cwd()) }
      : await locateBoth(options)
  const { tree } = head
  if (!tree)
    throw new InputError(`"${head.stored.label}" has no source to edit: name a folder or a revision as the head`)
  const folder = options.write ? folderOf(tree) : undefined
  const settings = await readSettings(tree, options)
  const side = await openSide(head, settings.configuration)
  const bench = new Workbench(base ? await openSide(base, settings.configuration) : side, side, tree, settings)
  const { changes, jobs, notes } = await (base ? repairBreaks(bench) : addUids(bench))

  const files = editedFiles(tree, changes)
  if (folder !== undefined) writeFiles(folder, files)
  const unprintable = files.find(({ fitsInPatch }) => !fitsInPatch)
  // The rest of the patch would not be safe alone.
  if (unprintable && folder === undefined) {
    throw new InputError(`a patch cannot hold the edits of ${unprintable.path}, which is UTF-16: use --write`)
  }
  const addsHashes = changes.some(({ text }) => holdsOperatorId(text))
  return {
    schemaVersion: 1,
    patch: patchOf(files.filter(({ fitsInPatch }) => fitsInPatch)),
    files: files.map(({ path }) => path),
    written: folder !== undefined && files.length > 0,
    jobs,
    notes: addsHashes ? [...notes, HASHES_CAN_GO] : notes,
  }
}
