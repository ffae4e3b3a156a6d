import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { SUM, TestBench } from '../../tests/support/jobs.ts'
import { DATABASE_FILE, openDatabase } from './database.ts'
import { readHistory, writeHistory } from './history-file.ts'
import { MIGRATIONS } from './migrations.ts'

const NEXT = [...MIGRATIONS, `ALTER TABLE jobs ADD COLUMN colour TEXT NOT NULL DEFAULT 'red'`]

async function storeWithJob() {
  const bench = new TestBench()
  await bench.run(SUM)
  const exported = await buffer(writeHistory(bench.store).content)
  await bench.close()
  const file = join(bench.store.home, DATABASE_FILE)
  return { home: bench.store.home, file, exported, backup: `${file}.version-${MIGRATIONS.length}.backup` }
}

function contentsOf(database) {
  const version = database.pragma('user_version', { simple: true })
  const jobs = database.prepare('SELECT * FROM jobs').all()
  database.close()
  return { version, jobs }
}

test('commits wait for the disk, and readers do not wait for writers', () => {
  const { database } = new TestBench().store
  expect(['journal_mode', 'synchronous'].map((name) => database.pragma(name, { simple: true }))).toEqual(['wal', 2])
})

test('a migration backs the store up first', async () => {
  const { home, file, backup } = await storeWithJob()
  const before = contentsOf(new Sqlite(file))
  const jobs = [{ ...before.jobs[0], colour: 'red' }]
  expect(contentsOf(openDatabase(home, NEXT))).toEqual({ version: NEXT.length, jobs })
  expect(contentsOf(new Sqlite(backup))).toEqual(before)
})

test('a migration that fails, or cannot back up, leaves the store as it was', async () => {
  const { home, file, backup } = await storeWithJob()
  const before = readFileSync(file)
  mkdirSync(backup)
  expect(() => openDatabase(home, NEXT)).toThrow('cannot back the store up')
  expect(readFileSync(file).equals(before)).toBe(true)

  const other = await storeWithJob()
  const otherBefore = readFileSync(other.file)
  expect(() => openDatabase(other.home, [...NEXT, 'DELETE FROM jobs; nonsense'])).toThrow('nonsense')
  expect(readFileSync(other.file).equals(otherBefore)).toBe(true)
})

test('a later version migrates an export as it reads it', async () => {
  const { file, exported } = await storeWithJob()
  const read = new Sqlite(':memory:')
  await readHistory(exported, read, NEXT)
  expect(contentsOf(read).jobs).toEqual([{ ...contentsOf(new Sqlite(file)).jobs[0], colour: 'red' }])
})
