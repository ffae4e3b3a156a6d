/** Kills the command and the service at seeded random moments, and looks at what the next start finds. */
import { createHash } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { User } from './support/command.ts'
import { rowsOf, TestBench } from './support/jobs.ts'

/** Many commits in a row, and a file that is stored in several pieces and runs in two blocks. */
const TASKS = {
  many: `name = many\n${'task mul\n233, 161\ntask add\n52, 23\n'.repeat(15)}`,
  long: `name = long\ntask add\n${rowsOf(17_000)}`,
}
const NAMES = Object.keys(TASKS)
const KILLS_A_STORE = 10

const fractions = (count, seed) =>
  fc.sample(fc.noBias(fc.integer({ min: 0, max: 999 })), { numRuns: count, seed }).map((n) => n / 1000)

const digestOf = async (bench, id) =>
  createHash('sha256')
    .update(await bench.text(id, 'csv'))
    .digest('hex')

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Checks the store after each kill, and counts the jobs that it finds in each state. */
async function inspector() {
  const reference = new TestBench()
  const digests = {}
  for (const name of NAMES) digests[name] = await digestOf(reference, await reference.run(TASKS[name]))
  const found = { done: 0, interrupted: 0 }
  const seen = new Set()
  const rerun = new Set()

  async function inspect(home, acknowledged) {
    const bench = new TestBench(home)
    const { database, history, sources, blocks } = bench.store
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok')
    expect(database.pragma('foreign_key_check')).toEqual([])
    expect(database.prepare('SELECT id FROM sources EXCEPT SELECT source FROM jobs').all()).toEqual([])
    for (const [id, state] of acknowledged) expect(history.summary(id)).toMatchObject(state)

    for (const { id, name, status } of history.list()) {
      if (seen.has(`${home} ${id} ${status}`)) continue
      seen.add(`${home} ${id} ${status}`)
      expect(Object.keys(found)).toContain(status)
      found[status]++
      const source = history.sourceOf(id)
      expect(Buffer.from(TASKS[name]).equals(sources.read(source, 0, sources.size(source)))).toBe(true)
      if (status === 'done') expect(await digestOf(bench, id)).toBe(digests[name])
      else expect(blocks.spans(id)).toEqual([])
      // The task file is the same each time, so one rerun of each in a store is enough.
      if (status === 'done' || rerun.has(home + name)) continue
      rerun.add(home + name)
      const again = await bench.rerun(id)
      await bench.queue.ended(again)
      expect(await digestOf(bench, again)).toBe(digests[name])
    }
    await bench.close()
  }
  return { inspect, found }
}

test('the command, killed at 70 moments, leaves every job whole or interrupted', { timeout: 300_000 }, async () => {
  const { inspect, found } = await inspector()
  let user = new User()
  const start = (name) => user.start(['run', '-', '--json', '--out', 'results.csv'], { input: TASKS[name] })
  // Nothing is at stake while Node is still starting.
  const earliest = 0.8 * (await timed(() => user.szg(['--version'])))
  const latest = {}
  for (const name of NAMES) latest[name] = 1.1 * (await timed(() => start(name).ended))

  let acknowledged
  for (const [kill, fraction] of fractions(70, 1989).entries()) {
    if (kill % KILLS_A_STORE === 0) [user, acknowledged] = [new User(), new Map()]
    const name = kill % 3 === 1 ? 'long' : 'many'
    const { child, ended } = start(name)
    await Promise.race([ended, setTimeout(earliest + fraction * (latest[name] - earliest))])
    child.kill('SIGKILL')
    const [, id] = /"id": (\d+),/.exec((await ended).stdout) ?? []
    if (id) acknowledged.set(Number(id), { name, status: 'done' })
    await inspect(user.home, acknowledged)
  }
  expect(Math.min(found.done, found.interrupted)).toBeGreaterThan(0)
})

test('the service, killed at 30 moments, keeps every job that it acknowledged', { timeout: 300_000 }, async () => {
  const { inspect, found } = await inspector()
  let user, acknowledged
  for (const [kill, fraction] of fractions(30, 2014).entries()) {
    if (kill % KILLS_A_STORE === 0) [user, acknowledged] = [new User(), new Map()]
    const { child, ended, request } = await user.serve()
    const submit = async (name) => {
      const { id } = await (await request('/api/jobs', { method: 'POST', body: TASKS[name] })).json()
      acknowledged.set(id, { name })
      return id
    }
    const follow = async (id) => {
      const { name, status } = await (await request(`/api/jobs/${id}?wait=60`)).json()
      acknowledged.set(id, { name, status })
    }
    const client = async (name, id) => {
      for (id ??= await submit(name); ; id = await submit(name)) await follow(id)
    }
    const clients = Promise.allSettled([client('many', await submit('many')), client('long')])
    await setTimeout(300 * fraction)
    child.kill('SIGKILL')
    await Promise.all([ended, clients])
    await inspect(user.home, acknowledged)
  }
  expect(Math.min(found.done, found.interrupted)).toBeGreaterThan(0)
})
