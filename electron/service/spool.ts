/** Receives a stream of unknown length: in memory if it is small, and otherwise in a temporary file. */
import { rmSync } from 'node:fs'
import { mkdtemp, open, rm, type FileHandle } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const IN_MEMORY_BYTES = 1 << 22
export const MOST_BYTES = 2 ** 31

export class TooLarge extends Error {
  override name = 'TooLarge'

  constructor(limit: number) {
    super(`the input is larger than the limit of ${limit} bytes`)
  }
}

const folders = new Set<string>()

/** For a process that is about to be ended, and so will run no `finally`. */
export const removeSpools = (): void => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }))

/** Calls `use` with the stream's bytes, or with the path of a file that holds them until it returns. */
export async function withSpooled<Result>(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  use: (content: Uint8Array | string) => Promise<Result>,
  limit = MOST_BYTES,
): Promise<Result> {
  const pieces: Uint8Array[] = []
  let size = 0
  let folder: string | undefined
  let file: FileHandle | undefined
  try {
    for await (const piece of stream) {
      if ((size += piece.length) > limit) throw new TooLarge(limit)
      pieces.push(piece)
      if (size <= IN_MEMORY_BYTES) continue
      folder ??= await mkdtemp(join(tmpdir(), 'szg-'))
      folders.add(folder)
      file ??= await open(join(folder, 'input'), 'w')
      await file.appendFile(Buffer.concat(pieces.splice(0)))
    }
    return await use(folder ? join(folder, 'input') : Buffer.concat(pieces))
  } finally {
    await file?.close()
    if (folder) {
      await rm(folder, { recursive: true, force: true })
      folders.delete(folder)
    }
  }
}
