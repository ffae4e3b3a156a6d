/** Where a job's results go: the terminal, or a file. */
import { accessSync, constants, createWriteStream, existsSync, realpathSync, rmSync, statSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { dirname, extname, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { EXPORT_FORMATS } from '#core/task/result-writer.ts'
import { printableJson } from '#core/task/wording.ts'
import type { FormatName } from '../service/chores.ts'
import { fileFailure, onInterrupt, UsageError } from './failure.ts'

export interface OutputOptions {
  json?: boolean
  out?: string
}

/** Checks `--out` before any work is done. */
export function formatFor({ json, out }: OutputOptions, input?: string): FormatName {
  if (out === undefined) return json ? 'json' : 'table'
  const format = EXPORT_FORMATS.find((name) => `.${name}` === extname(out).toLowerCase())
  if (!format) throw new UsageError(`${out}: the name after --out must end in .szg, .csv or .json`)
  checkWritable(out, input)
  return format
}

export function checkWritable(out: string, input?: string): void {
  try {
    accessSync(dirname(resolve(out)), constants.W_OK)
    const [existing, read] = [out, input].map((path) => (path ? statSync(path, { throwIfNoEntry: false }) : undefined))
    if (existing?.isDirectory()) throw new UsageError(`${out}: cannot write it: it is a folder`)
    if (existing) accessSync(out, constants.W_OK)
    if (existing && existing.ino === read?.ino && existing.dev === read.dev)
      throw new UsageError(`${out}: the results would overwrite the input`)
  } catch (error) {
    throw fileFailure(out, 'write', error)
  }
}

/** A file appears whole or not at all. */
export async function writeWhole(
  file: string,
  content: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>,
): Promise<void> {
  let partial: string | undefined
  const discard = () => partial && existsSync(partial) && rmSync(partial)
  const stopListening = onInterrupt((signal) => {
    discard()
    stopListening()
    process.kill(process.pid, signal)
  })
  try {
    // Renaming would put a plain file in the place of a named pipe or a device, or of a link.
    const existing = statSync(file, { throwIfNoEntry: false })
    if (existing && !existing.isFile()) return await pipeline(content, createWriteStream(file))
    const target = existing ? realpathSync(file) : file
    partial = join(dirname(target), `szg-${process.pid}.partial`)
    await pipeline(content, createWriteStream(partial, { highWaterMark: 1 << 22, mode: existing?.mode }))
    await rename(partial, target)
  } catch (error) {
    discard()
    throw fileFailure(file, 'write', error)
  } finally {
    stopListening()
  }
}

export async function print(content: AsyncIterable<Uint8Array> | Iterable<string>): Promise<void> {
  try {
    await pipeline(content, process.stdout, { end: false })
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw fileFailure('standard output', 'write', error)
  }
}

export const printJson = (value: unknown): Promise<void> => print([`${printableJson(value)}\n`])
