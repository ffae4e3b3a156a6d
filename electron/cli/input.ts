/** Where a command's input comes from: a file, a pipe, or `-` for standard input. */
import { accessSync, constants, createReadStream, statSync } from 'node:fs'
import { withSpooled } from '../service/spool.ts'
import { fileFailure } from './failure.ts'

export const nameOfInput = (path: string): string => (path === '-' ? 'stdin' : path)

/** A plain file is read where it lies. A pipe can be read only once, so it is spooled. */
export async function withInput<Result>(
  path: string,
  use: (content: Uint8Array | string) => Promise<Result>,
  limit?: number,
): Promise<Result> {
  try {
    if (path === '-') return await withSpooled(process.stdin, use, limit)
    accessSync(path, constants.R_OK)
    return await (statSync(path).isFile() ? use(path) : withSpooled(createReadStream(path), use, limit))
  } catch (error) {
    throw fileFailure(nameOfInput(path), 'read', error)
  }
}
