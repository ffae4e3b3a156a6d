/** Gets chores done: on a pool of worker threads, or on this thread where starting one would take longer. */
import { availableParallelism } from 'node:os'
import { extname, join } from 'node:path'
import type { Tinypool } from 'tinypool'
import { InputError } from '#core/task/problems.ts'
import { BadHistoryFile } from '../store/history-file.ts'
import { StoreError } from '../store/store-error.ts'
import type { Store } from '../store/store.ts'
import { doChore, type ChoreInput, type ChoreName, type ChoreOutput } from './chores.ts'
import type { Reply } from './worker.ts'

/** The store is written by one thread, which more workers than this would outrun. */
const THREADS = Math.min(4, availableParallelism())

/** So few chores are over before a pool has started. */
const FEW = 2

/** The errors that callers tell apart by class. */
const FAILURES: Partial<Record<string, new () => Error>> = { StoreError, BadHistoryFile }

export class Crew {
  private readonly store: Store
  private readonly mayBlock: boolean
  private pool?: Promise<Tinypool>

  /** A command may block its own thread for a moment. A service may not. */
  constructor(store: Store, mayBlock: boolean) {
    this.store = store
    this.mayBlock = mayBlock
  }

  async one<Name extends ChoreName>(
    name: Name,
    input: ChoreInput<Name>,
    signal?: AbortSignal,
  ): Promise<ChoreOutput<Name>> {
    return this.mayBlock ? doChore(this.store, name, input) : this.delegate(name, input, signal)
  }

  /** The outputs in order. Only a few chores are under way at a time, so memory does not grow with the job. */
  async *each<Name extends ChoreName>(
    name: Name,
    inputs: readonly ChoreInput<Name>[],
    signal?: AbortSignal,
  ): AsyncGenerator<ChoreOutput<Name>> {
    const underWay: Promise<ChoreOutput<Name>>[] = []
    for (const input of inputs) {
      signal?.throwIfAborted()
      const output = inputs.length <= FEW ? this.one(name, input, signal) : this.delegate(name, input, signal)
      // A failure is thrown when its turn comes, or not at all if an earlier one was.
      output.catch(() => {})
      if (underWay.push(output) > 2 * THREADS) yield await underWay.shift()!
    }
    while (underWay.length > 0) yield await underWay.shift()!
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy()
  }

  private async delegate<Name extends ChoreName>(
    name: Name,
    input: ChoreInput<Name>,
    signal?: AbortSignal,
  ): Promise<ChoreOutput<Name>> {
    const pool = await (this.pool ??= startPool())
    signal?.throwIfAborted()
    // The pool leaves a listener on the signal of every chore, so each gets a signal of its own.
    const options = { signal: signal && AbortSignal.any([signal]) }
    const reply: Reply | Uint8Array = await pool.run({ home: this.store.home, name, input }, options)
    if (reply instanceof Uint8Array) return reply as ChoreOutput<Name>
    if ('problem' in reply) throw InputError.of(reply.problem)
    if ('failure' in reply) throw Object.assign(new (FAILURES[reply.failure.name] ?? Error)(), reply.failure)
    return reply.output as ChoreOutput<Name>
  }
}

async function startPool(): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool')
  const filename = join(import.meta.dirname, `worker${extname(import.meta.filename)}`)
  return new Tinypool({ filename, minThreads: THREADS, maxThreads: THREADS })
}
