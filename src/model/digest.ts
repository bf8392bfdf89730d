import { createHash } from 'node:crypto'
import murmur from 'murmurhash3js-revisited'

/** Every variant of a job hashes the same uids and counters again, and the library is slow. */
const KEPT_HASHES = 10_000
const LONGEST_KEPT = 1_000
const hashes = new Map<string, string>()

/** MurmurHash3 x64 128-bit with seed 0, in Guava's byte order, which is how Flink hashes. */
export function murmur128(bytes: Buffer): Buffer {
  const key = bytes.length <= LONGEST_KEPT ? bytes.toString('latin1') : undefined
  const hash = (key === undefined ? undefined : hashes.get(key)) ?? murmur.x64.hash128(bytes)
  if (hashes.size === KEPT_HASHES) hashes.clear()
  if (key !== undefined) hashes.set(key, hash)
  return Buffer.from(hash, 'hex').swap64()
}

/** 32 hex digits. For a uid, this is the operator ID. */
export function digest(text: string): string {
  return murmur128(Buffer.from(text, 'utf8')).toString('hex')
}

/** Eight hex digits that stand for a text which is too long or too private to show. */
export function shortDigest(text: string): string {
  return createHash('sha1').update(text).digest('hex').slice(0, 8)
}

/** A value as text to compare or to hash, without these keys at any depth. A part that is computed on demand counts. */
export function jsonWithout(value: unknown, ...keys: string[]): string {
  return JSON.stringify(value, (key, part: unknown) => {
    if (keys.includes(key)) return undefined
    if (typeof part === 'function') return (part as () => unknown)()
    return typeof part === 'bigint' ? String(part) : part
  })
}

/** Whether a text spells out an operator ID, as a uid hash or a `remap` command does. */
export function holdsOperatorId(text: string): boolean {
  return /[0-9a-f]{32}/.test(text)
}
