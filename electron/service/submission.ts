/** Takes a file in: reads it once, storing its text as it is checked, and stores the job if it can run. */
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { planJob } from '#core/supervisor/rwcl.ts'
import { survey } from '#core/task/survey.ts'
import type { Store } from '../store/store.ts'

const PIECE_BYTES = 1 << 18

export interface Submission {
  /** The file's bytes, or the path to read them from. */
  content: Uint8Array | string
  /** Its name as the user knows it. */
  file: string
}

export const sizeOf = ({ content }: Submission): number =>
  typeof content === 'string' ? statSync(content).size : content.length

function* piecesOf(content: Submission['content']): Generator<Uint8Array> {
  if (typeof content !== 'string') {
    for (let at = 0; at < content.length; at += PIECE_BYTES) yield content.subarray(at, at + PIECE_BYTES)
    return
  }
  const descriptor = openSync(content, 'r')
  try {
    for (;;) {
      const piece = Buffer.allocUnsafeSlow(PIECE_BYTES)
      const size = readSync(descriptor, piece)
      if (size === 0) return
      yield piece.subarray(0, size)
    }
  } finally {
    closeSync(descriptor)
  }
}

/** Returns the job's number. Bad input leaves nothing behind. */
export function storeSubmission(store: Store, owner: string, submission: Submission): number {
  const file = basename(submission.file)
  const read = () => {
    const source = store.sources.begin(owner)
    try {
      const outline = survey(store.sources.keep(source, piecesOf(submission.content)))
      const { name = basename(file, extname(file)), priority, machine, faults, tasks } = planJob(outline)
      const methods = [...new Set(tasks.map((task) => `${task.outline.syntax.op} ${task.method}`))]
      const rows = tasks.reduce((sum, task) => sum + task.outline.rows, 0)
      return store.atomically(() => {
        store.sources.complete(source, outline)
        return store.records.add(source, owner, { name, file, priority, methods, rows, machine, faults })
      })
    } catch (error) {
      store.sources.discard(source)
      throw error
    }
  }
  // Every commit waits for the disk, so a small file takes just one.
  return sizeOf(submission) <= PIECE_BYTES ? store.atomically(read) : read()
}
