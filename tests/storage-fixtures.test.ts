/** Each folder in fixtures/ holds a store and an export as an earlier version wrote them, and what it showed of them. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { DATABASE_FILE } from '../electron/store/database.ts'
import { MIGRATIONS } from '../electron/store/migrations.ts'
import { temporaryFolder } from './support/command.ts'
import { TestBench } from './support/jobs.ts'

const schemaOf = ({ store }) => store.database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all()
const valuesOf = ({ tasks }) => tasks.map(({ results }) => results.map(({ value }) => value))

describe.each(MIGRATIONS.map((_, index) => index + 1))('schema %i', (version) => {
  const path = (name) => join(import.meta.dirname, `fixtures/schema-${version}`, name)
  const jobs = JSON.parse(readFileSync(path('jobs.json'), 'utf8'))

  /** A later version may add to what it shows. */
  async function expectWhole(bench) {
    expect(bench.store.history.count()).toBe(jobs.length)
    for (const job of jobs) expect(await bench.json(job.id)).toMatchObject(job)
    expect(bench.store.history.list({ search: 'ÉTÉ', order: 'ascending' })[0].id).toBe(1)
    for (const job of jobs.filter(({ status, faults }) => status === 'done' && faults.length === 0))
      expect(valuesOf(await bench.json(await bench.rerun(job.id)))).toEqual(valuesOf(job))
  }

  test('a store opens whole, comes to the same schema as a new one, and its jobs run again', async () => {
    const home = temporaryFolder()
    new Sqlite(join(home, DATABASE_FILE)).exec(`BEGIN; ${readFileSync(path('store.sql'), 'utf8')} COMMIT`).close()
    const bench = new TestBench(home)
    expect(schemaOf(bench)).toEqual(schemaOf(new TestBench()))
    expect(bench.store.preference('draft')).toBe('task add\n1, ')
    await expectWhole(bench)
  })

  test('an export imports whole, and its jobs run again', async () => {
    const bench = new TestBench()
    expect(await bench.importHistory(path('history.jsonl.gz'))).toEqual({ added: jobs.length, present: 0 })
    await expectWhole(bench)
  })
})
