import { createHash } from 'node:crypto'
import { join } from 'node:path'

export const CACHE = join(__dirname, '../../../.cache/real-flink')

/** The place for what is made from `key` alone, and outlasts the run. */
export function cacheFolder(kind, key) {
  return join(CACHE, kind, createHash('sha256').update(key).digest('hex').slice(0, 16))
}
