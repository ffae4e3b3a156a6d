/** SQLite notices damage to its own structures, but not to the values within them. These checks do. */
import { crc32 } from 'node:zlib'

/** It has SQLite's code for the same trouble, and so gets the same explanation. */
export const damage = (): Error => Object.assign(new Error('a stored record is damaged'), { code: 'SQLITE_CORRUPT' })

/** Of all the blobs in a record, in any order. */
export const checksumOf = (record: object): number =>
  Object.values(record).reduce<number>((sum, value) => (value instanceof Uint8Array ? sum + crc32(value) : sum), 0)

export function intact<Stored extends { checksum: number }>(record: Stored | undefined): Stored {
  if (!record || record.checksum !== checksumOf(record)) throw damage()
  return record
}

export function parseStored<Value>(json: unknown): Value {
  try {
    return JSON.parse(json as string)
  } catch {
    throw damage()
  }
}
