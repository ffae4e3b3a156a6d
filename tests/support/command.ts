/** Runs the built `szg` command, as a user would. `npm test` builds it first. */
import { spawn, type ChildProcessWithoutNullStreams, type SpawnOptionsWithoutStdio } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'

export const ROOT = join(import.meta.dirname, '../..')
export const COMMAND = join(ROOT, 'out/main/szg.js')

export interface Outcome {
  /** Null if a signal ended it. */
  status: number | null
  stdout: string
  stderr: string
}

export interface CallOptions extends SpawnOptionsWithoutStdio {
  /** Its standard input. With null, that is left open. */
  input?: string | Uint8Array | null
}

export interface Started {
  child: ChildProcessWithoutNullStreams
  ended: Promise<Outcome>
}

/** An empty folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'szg-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return folder
}

/** A user with a working folder and a store of their own. Make one inside a test: all of it goes when that ends. */
export class User {
  readonly folder = temporaryFolder()
  readonly home = join(this.folder, 'home')
  /** The program to run, and its first arguments. */
  command = [process.execPath, COMMAND]

  start(args: string[], { input = '', env, ...options }: CallOptions = {}): Started {
    const child = spawn(this.command[0], [...this.command.slice(1), ...args], {
      cwd: this.folder,
      env: { ...process.env, SZG_HOME: this.home, ...env },
      ...options,
    })
    const written = { stdout: '', stderr: '' }
    for (const stream of ['stdout', 'stderr'] as const)
      child[stream].setEncoding('utf8').on('data', (text) => (written[stream] += text))
    // A command that refuses its input need not read all of it.
    child.stdin.on('error', () => {})
    if (input !== null) child.stdin.end(input)
    const ended = once(child, 'close').then(([status]) => ({ status, ...written }))
    onTestFinished(async () => {
      child.kill('SIGKILL')
      await ended
    })
    return { child, ended }
  }

  szg(args: string[], options?: CallOptions): Promise<Outcome> {
    return this.start(args, options).ended
  }

  /** What a command prints with `--json`. */
  async json(args: string[], options?: CallOptions) {
    const { stdout, stderr } = await this.szg([...args, '--json'], options)
    if (stdout === '') throw new Error(stderr)
    return JSON.parse(stdout)
  }

  /** Starts `szg serve` on a free port. `request` takes a path such as `/api/jobs`, and adds the token. */
  async serve(options?: CallOptions, args = ['serve', '--port', '0']) {
    const started = this.start(args, options)
    const [address] = await Promise.race([
      once(createInterface(started.child.stdout), 'line'),
      started.ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
    ])
    const url = new URL(address)
    const authorization = `Bearer ${url.searchParams.get('token')}`
    const request = (path: string, init: RequestInit = {}) =>
      fetch(new URL(path, url), { ...init, headers: { authorization, ...init.headers } })
    return { ...started, url, request }
  }
}
