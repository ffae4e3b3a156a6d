/** Reads a finished job's results back: a page for the window, or all of them as a file. */
import { formatMsd, formatScaled } from '#core/digits/msd.ts'
import type { JobReport, RowResult } from '#core/task/report.ts'
import { resultAt } from '#core/task/results.ts'
import { toUtf8 } from '#core/task/text.ts'
import type { Store } from '../store/store.ts'
import { FORMATS, loadBlock, type BlockAddress, type FormatName } from './chores.ts'
import type { Crew } from './crew.ts'

export interface ResultRow extends RowResult {
  /** Its index in the task, from 0. */
  row: number
  operands: { value: string; msd: string }[]
}

export interface ResultPage {
  /** The rows that there are to page through. */
  total: number
  rows: ResultRow[]
}

export interface PageQuery {
  offset: number
  limit: number
  /** Whether to leave out the rows that are verified. */
  failed: boolean
}

/** Each task's blocks. */
function addressesOf(store: Store, { id, tasks }: JobReport): BlockAddress[][] {
  const source = store.history.sourceOf(id)
  const outline = store.sources.outline(source)
  return tasks.map(({ reading }, task) => {
    const { syntax, point, blocks } = outline.tasks[task]
    return blocks.map((block) => ({ job: id, source, task, heading: { syntax, point }, reading, block }))
  })
}

export function resultPage(
  store: Store,
  job: JobReport,
  task: number,
  { offset, limit, failed }: PageQuery,
): ResultPage {
  const addresses = addressesOf(store, job)[task]
  const spans = store.blocks.spans(job.id).filter((span) => span.task === task)
  const page: ResultPage = { total: 0, rows: [] }
  spans.forEach((span, index) => {
    const [from, count] = [Math.max(0, offset - page.total), failed ? span.failedRows : span.rows]
    page.total += count
    if (from >= count || page.rows.length === limit) return

    const block = loadBlock(store, addresses[index])
    const { columns, point } = block.operands()
    const listed = [...block.verified.keys()].filter((row) => !failed || !block.verified[row])
    for (const row of listed.slice(from, from + limit - page.rows.length)) {
      const operands = columns.map((column) => ({
        value: formatScaled(column.value(row), point),
        msd: formatMsd(column.at(row)),
      }))
      page.rows.push({ row: span.firstRow + row, operands, ...resultAt(block, row, block.reading) })
    }
  })
  return page
}

export async function* exportResults(
  store: Store,
  crew: Crew,
  job: JobReport,
  format: FormatName,
): AsyncGenerator<Uint8Array> {
  const { open, openTask, closeTask, close } = FORMATS[format]
  yield toUtf8(open(job))
  for (const [task, addresses] of addressesOf(store, job).entries()) {
    yield toUtf8(openTask(job.tasks[task], task))
    yield* crew.each(
      'format',
      addresses.map((address) => ({ format, address })),
    )
    yield toUtf8(closeTask)
  }
  yield toUtf8(close)
}
