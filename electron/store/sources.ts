/** Task files, kept in pieces so that any block can be read without the rest. */
import type { Database } from 'better-sqlite3'
import type { Outline } from '#core/task/outline.ts'
import { checksumOf, intact, parseStored } from './integrity.ts'

export class Sources {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  begin(owner: string): number {
    return Number(this.database.prepare('INSERT INTO sources (owner) VALUES (?)').run(owner).lastInsertRowid)
  }

  /** Stores each piece as it passes. Each is its own transaction, so a long file never holds up other writers. */
  *keep(source: number, pieces: Iterable<Uint8Array>): Generator<Uint8Array> {
    const insert = this.database.prepare('INSERT INTO source_pieces VALUES (?, ?, ?, ?)')
    let offset = 0
    for (const piece of pieces) {
      if (piece.length > 0) insert.run(source, offset, checksumOf({ piece }), piece)
      offset += piece.length
      yield piece
    }
  }

  /** Begins a file and keeps all of it at once. */
  add(owner: string, pieces: readonly Uint8Array[]): number {
    const source = this.begin(owner)
    Array.from(this.keep(source, pieces))
    return source
  }

  complete(source: number, outline: Outline): void {
    this.database.prepare('UPDATE sources SET outline = ? WHERE id = ?').run(JSON.stringify(outline), source)
  }

  /** Removes a file that was never read to its end. */
  discard(source: number): void {
    this.database.prepare('DELETE FROM sources WHERE id = ? AND outline IS NULL').run(source)
  }

  outline(source: number): Outline {
    return parseStored(this.database.prepare('SELECT outline FROM sources WHERE id = ?').pluck().get(source))
  }

  size(source: number): number {
    return this.database
      .prepare('SELECT total(length(bytes)) FROM source_pieces WHERE source = ?')
      .pluck()
      .get(source) as number
  }

  /** The bytes from `offset`, which must all exist. */
  read(source: number, offset: number, size: number): Uint8Array<ArrayBuffer> {
    const pieces = this.database.prepare<object, { offset: number; checksum: number; bytes: Buffer }>(
      `SELECT offset, checksum, bytes FROM source_pieces WHERE source = :source AND offset < :offset + :size
         AND offset >= (SELECT max(offset) FROM source_pieces WHERE source = :source AND offset <= :offset)`,
    )
    const bytes = new Uint8Array(size)
    for (const piece of pieces.iterate({ source, offset, size })) {
      const skipped = Math.max(0, offset - piece.offset)
      bytes.set(intact(piece).bytes.subarray(skipped, offset + size - piece.offset), piece.offset + skipped - offset)
    }
    return bytes
  }
}
