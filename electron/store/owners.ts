/**
 * Tells which of the programs that share a store are still alive.
 *
 * Each holds a lock on a file of its own, which the system releases however the program ends. A process number would
 * not do: it is used again after a restart.
 */
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'

/** A file this young may belong to a program that has made it but not yet locked it. */
const GRACE_MS = 60_000

export interface Owner {
  id: string
  release(): void
}

const folderIn = (home: string) => join(home, 'running')

function lock(file: string): Database {
  const database = new Sqlite(file, { timeout: 1000 })
  database.pragma('journal_mode = MEMORY')
  return database.exec('BEGIN EXCLUSIVE')
}

export function becomeOwner(home: string): Owner {
  mkdirSync(folderIn(home), { recursive: true })
  const id = randomUUID()
  const file = join(folderIn(home), id)
  const held = lock(file)
  return {
    id,
    release() {
      held.close()
      rmSync(file, { force: true })
    },
  }
}

export function isAlive(home: string, id: string): boolean {
  const file = join(folderIn(home), id)
  let probe: Database | undefined
  try {
    probe = new Sqlite(file, { readonly: true, timeout: 0 })
    probe.pragma('user_version')
    return false
  } catch (error) {
    return (error as { code?: string }).code === 'SQLITE_BUSY'
  } finally {
    probe?.close()
  }
}

/** Removes the files of programs that were killed. */
export function sweepOwners(home: string): void {
  for (const id of existsSync(folderIn(home)) ? readdirSync(folderIn(home)) : []) {
    const file = join(folderIn(home), id)
    const age = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity)
    if (age > GRACE_MS && !isAlive(home, id)) rmSync(file, { force: true })
  }
}
