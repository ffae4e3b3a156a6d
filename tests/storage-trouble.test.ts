import { execFile } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { COMMAND, User } from './support/command.ts'
import { rowsOf, SUM } from './support/jobs.ts'

async function userWithJob() {
  const user = new User()
  const job = await user.json(['run', '-'], { input: SUM })
  writeFileSync(join(user.folder, 'sum.szg'), SUM)
  return { user, job, file: join(user.home, 'jobs.sqlite') }
}

/** Runs the command through a program that limits it. */
const szgUnder = ([program, ...limits], user, args) =>
  new Promise((resolve) => {
    const options = { cwd: user.folder, env: { ...process.env, SZG_HOME: user.home } }
    execFile(program, [...limits, process.execPath, COMMAND, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    )
  })

/** One line on standard error, and nothing else. */
const refusal = (cause) => ({ status: 2, stdout: '', stderr: expect.stringMatching(new RegExp(`^.*${cause}.*\\n$`)) })

function change(file, sql) {
  new Sqlite(file).exec(sql).close()
}

describe.skipIf(process.platform === 'win32')('a store that cannot be written', () => {
  /** Root writes anywhere, until it gives up the capability to. */
  const ORDINARY =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : ['env']
  /** Writes past so many blocks of 512 bytes fail, as they do on a disk with no more room. */
  const withRoom = (blocks) => ['sh', '-c', `ulimit -f ${blocks}; exec "$@"`, 'sh']

  test('a read-only folder is refused, and left as it was', async () => {
    const { user, job, file } = await userWithJob()
    const before = readFileSync(file)
    chmodSync(user.home, 0o500)
    const outcomes = [
      await szgUnder(ORDINARY, user, ['run', 'sum.szg']),
      await szgUnder(ORDINARY, user, ['serve', '-p', '0']),
    ]
    const unmade = await szgUnder(ORDINARY, { ...user, home: join(user.home, 'new') }, ['jobs'])
    chmodSync(user.home, 0o700)
    for (const outcome of [...outcomes, unmade]) expect(outcome).toEqual(refusal('cannot be written'))
    expect(readFileSync(file).equals(before)).toBe(true)
    expect(await user.json(['show', '1'])).toEqual(job)
  })

  test.each([
    ['at the start', 0],
    ['while the task file is stored', 1000],
    ['while the results are stored', 4000],
  ])('a disk that fills %s loses nothing, and the job runs once there is room', async (_, blocks) => {
    const { user, job } = await userWithJob()
    writeFileSync(join(user.folder, 'long.szg'), `task mul\n${rowsOf(60_000)}`)
    expect(await szgUnder(withRoom(blocks), user, ['run', 'long.szg'])).toEqual(refusal('full'))
    expect(await user.json(['show', '1'])).toEqual(job)
    const statuses = (await user.json(['jobs'])).map(({ status }) => status)
    expect(statuses.join()).toMatch(blocks < 4000 ? /^done$/ : /^(failed|interrupted),done$/)
    expect((await user.szg(['run', 'sum.szg'])).status).toBe(0)
  })

  test('a disk that fills under --out leaves the earlier file, and the job', async () => {
    const user = new User()
    await user.szg(['run', '-', '--out', 'results.csv'], { input: `task add\n${rowsOf(10_000)}` })
    const before = readFileSync(join(user.folder, 'results.csv'))
    expect(await szgUnder(withRoom(200), user, ['show', '1', '--out', 'results.csv'])).toEqual(
      refusal('results.csv: cannot write it'),
    )
    expect(readFileSync(join(user.folder, 'results.csv')).equals(before)).toBe(true)
    expect(readdirSync(user.folder).sort()).toEqual(['home', 'results.csv'])
  })
})

describe('a store that cannot be read', () => {
  const overwrite = (edit) => (file) => writeFileSync(file, edit(readFileSync(file)))

  test.each([
    ['is not a database', 'damaged', overwrite(() => 'task add\n'.repeat(100))],
    ['is cut short', 'damaged', overwrite((bytes) => bytes.subarray(0, bytes.length / 2))],
    ['has ruined pages', 'damaged', overwrite((bytes) => bytes.fill(0x55, 16_384))],
    ['has lost a table', 'damaged', (file) => change(file, 'DROP TABLE jobs')],
    ['is from a newer version', 'newer version', (file) => change(file, 'PRAGMA user_version = 999')],
  ])('one that %s is refused, and left as it was', async (_, cause, spoil) => {
    const { user, file } = await userWithJob()
    spoil(file)
    const before = readFileSync(file)
    const outcomes = await Promise.all(
      [
        ['run', 'sum.szg'],
        ['serve', '-p', '0'],
      ].map((args) => user.szg(args)),
    )
    for (const outcome of outcomes) expect(outcome).toEqual(refusal(cause))
    expect(readFileSync(file).equals(before)).toBe(true)
  })

  test.each([
    ['digits', `UPDATE result_blocks SET planes = zeroblob(length(planes))`],
    ['operands', `UPDATE source_pieces SET bytes = CAST(replace(bytes, '52', '53') AS BLOB)`],
    ['report', `UPDATE reports SET tasks = substr(tasks, 2)`],
  ])("damage to a job's %s is reported, and never printed as a result", async (_, sql) => {
    const { user, file } = await userWithJob()
    change(file, sql)
    expect(await user.szg(['show', '1', '--out', 'results.csv'])).toEqual(refusal('damaged'))
  })

  test('SZG_HOME that names a file is refused', async () => {
    const user = new User()
    writeFileSync(user.home, 'mine')
    expect(await user.szg(['jobs'])).toEqual(refusal('not a folder'))
  })
})
