/** One connection to the data folder. The app and any number of commands may each have one. */
import type { Database } from 'better-sqlite3'
import { openDatabase } from './database.ts'
import { History } from './history.ts'
import { JobRecords } from './job-records.ts'
import { isAlive, sweepOwners } from './owners.ts'
import { ResultBlocks } from './result-blocks.ts'
import { Sources } from './sources.ts'

const DELETED_JOBS_KEPT_MS = 24 * 60 * 60 * 1000

export class Store {
  readonly home: string
  readonly database: Database
  readonly sources: Sources
  readonly blocks: ResultBlocks
  readonly history: History
  readonly records: JobRecords

  constructor(home: string) {
    this.home = home
    this.database = openDatabase(home)
    this.sources = new Sources(this.database)
    this.blocks = new ResultBlocks(this.database)
    this.history = new History(this.database)
    this.records = new JobRecords(this.database, this.blocks)
  }

  atomically<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate()
  }

  /** Clears up after programs that died: their unfinished jobs become `interrupted`, and half-read files go. */
  recover(): void {
    const orphans = (rows: string) =>
      this.database
        .prepare<[], { id: number; owner: string }>(`SELECT id, owner FROM ${rows}`)
        .all()
        .filter(({ owner }) => !isAlive(this.home, owner))
    for (const { id } of orphans('jobs WHERE finished_at IS NULL')) this.records.abandon(id, 'interrupted')
    for (const { id } of orphans('sources WHERE outline IS NULL')) this.sources.discard(id)
    this.history.purge(new Date(Date.now() - DELETED_JOBS_KEPT_MS))
    sweepOwners(this.home)
  }

  preference(key: string): string | undefined {
    return this.database.prepare<[string], string>('SELECT value FROM preferences WHERE key = ?').pluck().get(key)
  }

  setPreference(key: string, value: string): void {
    this.database.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)').run(key, value)
  }

  close(): void {
    this.database.close()
  }
}
