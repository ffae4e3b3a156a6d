import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { User } from './support/command.ts'

const TASKS = [
  'name = 乘法 é\ntask mul\n233, 161\n-5, 0x10\ntask add\n52, 23\n',
  'fault = 0-20:1\ntask add\n52, 23\n',
  `task add\n${Array.from({ length: 20_000 }, (_, row) => `${row}, 7\n`).join('')}`,
]

async function exported(tasks = TASKS) {
  const user = new User()
  const jobs = []
  for (const input of tasks) jobs.push(await user.json(['run', '-'], { input }))
  expect(await user.szg(['export', '历史.gz'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`Exported ${jobs.length} job`),
  })
  const file = join(user.folder, '历史.gz')
  return { user, jobs, file, bytes: readFileSync(file) }
}

test('an export opens in a new store with the same numbers and results, and adds nothing twice', async () => {
  const { jobs, file } = await exported()
  const other = new User()
  expect(await other.szg(['import', file])).toMatchObject({ status: 0, stderr: 'Imported 3 jobs.\n' })
  for (const job of jobs) expect(await other.json(['show', String(job.id)])).toEqual(job)
  expect((await other.szg(['import', file])).stderr).toBe('Imported 0 jobs, and skipped 3 already in the history.\n')
  expect((await other.json(['rerun', '1'])).tasks).toEqual(jobs[0].tasks)
  expect(await other.json(['jobs'])).toHaveLength(4)
})

test('an import goes after the jobs that are there, leaves out deleted jobs, and brings back those deleted since', async () => {
  const { user, jobs, file, bytes } = await exported(TASKS.slice(0, 2))
  const other = new User()
  const own = await other.json(['run', '-'], { input: 'task sub\n1, 2\n' })
  await other.szg(['import', '-'], { input: bytes })
  expect(await other.json(['show', '1'])).toEqual(own)
  expect(await other.json(['show', '3'])).toEqual({ ...jobs[1], id: 3 })

  await user.szg(['delete', '1'])
  expect((await user.szg(['export', 'later.gz'])).stderr).toBe('Exported 1 job.\n')
  expect((await user.szg(['import', file])).stderr).toMatch('Imported 1 job,')
  expect(await user.json(['show', '1'])).toEqual(jobs[0])
})

test('an export replaces a file only when told to', async () => {
  const user = new User()
  writeFileSync(join(user.folder, 'mine.szg'), 'task add\n')
  expect(await user.szg(['export', 'mine.szg'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--force'),
  })
  expect(readFileSync(join(user.folder, 'mine.szg'), 'utf8')).toBe('task add\n')
  expect((await user.szg(['export', 'mine.szg', '--force'])).status).toBe(0)
  expect((await user.szg(['import', 'mine.szg'])).stderr).toBe('Imported 0 jobs.\n')
})

test('the service exports and imports, and refuses a damaged or foreign file with nothing changed', async () => {
  const { user, jobs } = await exported(TASKS.slice(0, 2))
  const [first, second] = [await user.serve(), await new User().serve()]
  const bytes = Buffer.from(await (await first.request('/api/history')).arrayBuffer())
  const text = gunzipSync(bytes).toString()
  const post = (body) => second.request('/api/history', { method: 'POST', body })

  const refused = [
    ['', 'not a history'],
    ['task add\n1, 2\n', 'not a history'],
    [gzipSync('{"format":"other"}\n'), 'not a history'],
    [gzipSync(text.replace(/"schema":\d+/, '"schema":999')), 'newer version'],
    [bytes.subarray(0, -1), 'damaged'],
    [bytes.subarray(0, bytes.length / 2), 'damaged'],
    [bytes.map((byte, at) => (at === bytes.length - 100 ? byte ^ 1 : byte)), 'damaged'],
    [gzipSync(text.replace('"end"\n', '')), 'damaged'],
    [gzipSync(text.replace(/\["result_blocks".*\n/, '')), 'damaged'],
    [gzipSync(text.replace(/\["sources".*\n/, '')), 'damaged'],
    [gzipSync(text.replace('["reports"', '["notes"')), 'damaged'],
    [gzipSync(text.replace('"status":"done"', '"status":"gone"')), 'damaged'],
  ]
  for (const [body, cause] of refused) {
    const reply = await post(body)
    expect([reply.status, (await reply.json()).error.message]).toEqual([422, expect.stringContaining(cause)])
  }
  expect((await (await second.request('/api/jobs')).json()).total).toBe(0)

  expect(await (await post(bytes)).json()).toEqual({ added: 2, present: 0 })
  expect(await (await second.request('/api/jobs/2/export?format=json')).json()).toEqual(jobs[1])
})
