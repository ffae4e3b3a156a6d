/** A worker thread: does chores, with its own connection to the store. */
import { Tinypool } from 'tinypool'
import { InputError, type Problem } from '#core/task/problems.ts'
import { Store } from '../store/store.ts'
import { doChore, type ChoreInput, type ChoreName } from './chores.ts'

export interface Errand {
  home: string
  name: ChoreName
  input: ChoreInput<ChoreName>
}

/** An error loses its class and its fields on the way between threads, so those that matter are sent as data. */
export type Reply =
  | { output: unknown }
  | { problem: Problem }
  | { failure: { name: string; message: string; code?: string; syscall?: string } }

let store: Store | undefined

export default async function work({ home, name, input }: Errand): Promise<Reply | Uint8Array> {
  try {
    const output = await doChore((store ??= new Store(home)), name, input)
    // Formatted rows are large, so they are handed over and not copied.
    return output instanceof Uint8Array ? (Tinypool.move(output as Uint8Array<ArrayBuffer>) as Uint8Array) : { output }
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problem }
    const { name, message, code, syscall } = error as NodeJS.ErrnoException
    return { failure: { name, message, code, syscall } }
  }
}
