/** The C client and its examples, built with the address and undefined-behaviour sanitizers. */
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { ROOT, User } from '../support/command.ts'
import { products, SLOW_JOB } from '../support/products.ts'
import { outputOf, runProgram } from '../support/run-program.ts'

const SANITIZE = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all']
const built = mkdtempSync(join(tmpdir(), 'szg-c-'))

beforeAll(async () => {
  const cwd = join(ROOT, 'resources/c')
  await outputOf('make', ['all', 'mpi', `OUT=${built}`, `CFLAGS=${SANITIZE.join(' ')}`], { cwd })
  const sources = [join(import.meta.dirname, 'steps.c'), join(built, 'libszg.a')]
  await outputOf('cc', [...SANITIZE, '-I.', ...sources, '-lcurl', '-o', join(built, 'steps')], { cwd })
  return () => rmSync(built, { recursive: true })
})

/** A user who has these files, and a service. */
async function userWith(files: Record<string, string>) {
  const user = new User()
  const cwd = user.folder
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const service = await user.serve({ env: { SZG_TOKEN: 'a secret&more' } })
  const run = (file: string, env = {}) =>
    runProgram(join(built, 'run'), [file], { cwd, env: { SZG_URL: service.url.href, ...env } })
  const steps = async (file: string, calls: string[], address = service.url.href) =>
    (await outputOf(join(built, 'steps'), [address, file, ...calls], { cwd })).trimEnd().split('\n')
  return { user, cwd, service, run, steps }
}

/** A loopback server that gives every request the status and body that `answer` chooses. */
async function standIn(answer: (path: string) => [number, string]) {
  const server = createServer((request, response) => {
    const [status, body] = answer(request.url!)
    request.resume().on('end', () => response.writeHead(status).end(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}/?token=t`
}

test('the C example prints the results, and saves them beside the request', async () => {
  const long = 7n ** 2000n
  const source = `name = "status": {"id\\\ntask mul\n233 161\n-7 6\ntask add\ntask add\n52 23\n${long} 1\n`
  const { user, cwd, run } = await userWith({ '乘 法.v2.szg': source })
  const outcome = await run(join(cwd, '乘 法.v2.szg'))
  const job = await user.json(['show', '1'])
  const saved = join(cwd, '乘 法.v2_R.SZG')
  expect(outcome).toEqual({
    status: 0,
    stdout: `task 1, row 1: 37513\ntask 1, row 2: -42\ntask 3, row 1: 75\ntask 3, row 2: ${long + 1n}\nJob 1 took ${job.cycles} cycles; saved ${saved}\n`,
    stderr: '',
  })
  expect(job.file).toBe('乘 法.v2.szg')
  await user.szg(['show', '1', '--out', 'shown.szg'])
  expect(readFileSync(saved, 'utf8')).toBe(readFileSync(join(cwd, 'shown.szg'), 'utf8'))
})

test('a job of many blocks comes back whole and in order', async () => {
  const { run } = await userWith({ many: products(100_000) })
  const lines = (await run('many')).stdout.trimEnd().split('\n')
  expect(lines.pop()).toMatch(/saved many_R\.SZG$/)
  expect(lines).toEqual(Array.from({ length: 100_000 }, (_, n) => `task 1, row ${n + 1}: ${n * (n + 1)}`))
})

test('wrong rows of a faulty machine are marked', async () => {
  const { run } = await userWith({ 'stuck.szg': 'fault = 0-99:0\ntask add\n52 23\n' })
  expect(await run('stuck.szg')).toMatchObject({ status: 1, stdout: expect.stringContaining('0 (not verified)') })
})

test('the MPI example sums squares on 4 ranks, with a job for each', async () => {
  const { user, cwd, service } = await userWith({})
  // The ranks share memory and use no network.
  const flags = [
    '--allow-run-as-root',
    '--oversubscribe',
    '--mca',
    'btl',
    'self,vader',
    '--mca',
    'oob_tcp_if_include',
    'lo',
  ]
  // Open MPI does not free all that it takes.
  const env = { SZG_URL: service.url.href, ASAN_OPTIONS: 'detect_leaks=0' }
  const printed = await outputOf('mpirun', [...flags, '-n', '4', join(built, 'sum-of-squares')], { cwd, env })
  expect(printed).toBe(`4 ranks: the squares of 1 to 1000 sum to ${(1000 * 1001 * 2001) / 6}\n`)
  expect(await user.json(['jobs'])).toMatchObject(Array(4).fill({ status: 'done', rows: 250, failedRows: 0 }))
  expect(readdirSync(cwd).filter((name) => name.includes('_R'))).toEqual([0, 1, 2, 3].map((n) => `squares-${n}_R.SZG`))
})

test('a long job can be polled, waited for in vain, and cancelled', async () => {
  const { user, cwd, steps } = await userWith({ 'slow.szg': SLOW_JOB })
  expect(await steps('slow.szg', ['poll', 'wait-a-second', 'error', 'cancel', 'wait', 'error'])).toEqual([
    ...['pending', 'pending', '-', 'failed', 'failed'],
    'slow.szg: job 1 was cancelled',
  ])
  expect(await user.json(['jobs'])).toMatchObject([{ status: 'cancelled' }])
  expect(readdirSync(cwd).sort()).toEqual(['home', 'slow.szg'])
  expect(await steps('slow.szg', ['read', 'error'])).toEqual([
    'no row',
    'slow.szg: no results yet; wait until job 2 is done',
  ])
})

test('a row’s further fields can be read by name, and a row may have an error', async () => {
  const results = [
    'SZG 1 result\nname = task 1\n\ntask div\nmethod = m\n# value  digits  cycle  check',
    '3  10u  7  verified  remainder=-1  bits=0x4',
    'error  division by zero',
    '\ntask add',
    '1.5  11  4294967296  unverified  low=2  lo=0x1.8p+0  hi=',
  ]
  const address = await standIn((path) => [
    200,
    path.includes('/export') ? results.join('\n') : '{ "log": [{ "status": "x" }], "id": 5, "status": "done" }',
  ])
  const { steps } = await userWith({ 'a.szg': 'task div' })
  expect(await steps('a.szg', ['wait', 'remainder', 'bits', 'lo', 'read', 'error'], address)).toEqual([
    'done',
    '0 0|3|10u|7|1|-|remainder=-1',
    '0 1|-|-|0|0|division by zero|bits=-',
    '1 0|1.5|11|4294967296|0|-|lo=0x1.8p+0',
    'no row',
    '-',
  ])
})

test('each failure names its place and its cause, and never the token', async () => {
  const { cwd, service, run } = await userWith({ 'bad.szg': 'task mul\n12 x3\n', 'a.szg': 'task add\n1 2\n' })
  const { origin } = service.url
  async function failure(...call) {
    const { status, stdout, stderr } = await run(...call)
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
    expect(stderr).not.toContain('secret')
    return stderr
  }
  expect(await failure('bad.szg')).toMatch(/^bad\.szg:2:4: "x3" is not a number/)
  expect(await failure('none.szg')).toBe('none.szg: cannot read it: No such file or directory\n')
  expect(await failure('home')).toBe('home: cannot read it: Is a directory\n')
  expect(await failure('a.szg', { SZG_URL: undefined })).toMatch(/^no address; set SZG_URL/)
  expect(await failure('a.szg', { SZG_URL: origin })).toMatch(/^the address must be as "szg serve" printed it/)
  expect(await failure('a.szg', { SZG_URL: `${origin}/?token=secret` })).toMatch(`${origin}: the token is missing`)
  for (const status of [200, 404])
    expect(await failure('a.szg', { SZG_URL: await standIn(() => [status, '{"id']) })).toMatch('is not SZG Workbench')

  mkdirSync(join(cwd, 'a_R.SZG'))
  expect(await failure('a.szg')).toBe('a_R.SZG: cannot write it: Is a directory\n')
  expect(readdirSync(cwd).filter((name) => name.endsWith('.partial'))).toEqual([])

  service.child.kill()
  await service.ended
  expect(await failure('a.szg')).toBe(`${origin}: cannot connect; is "szg serve" running?\n`)
})

test('a proxy named in the environment is not used', async () => {
  const { run } = await userWith({ 'a.szg': 'task add\n1 2\n' })
  const proxy = new URL(await standIn(() => [502, ''])).origin
  expect((await run('a.szg', { http_proxy: proxy, no_proxy: '', NO_PROXY: '' })).status).toBe(0)
})
