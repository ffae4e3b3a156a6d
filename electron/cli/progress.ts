import type { JobSummary } from '#core/task/report.ts'

const REFRESH_MS = 200
const BAR_WIDTH = 24
const CLEAR_LINE = '\r\x1b[K'

export function progressLine({ id, rows, rowsDone }: Pick<JobSummary, 'id' | 'rows' | 'rowsDone'>): string {
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * rowsDone) / rows)).padEnd(BAR_WIDTH, '.')
  return `Job ${id} [${bar}] ${rowsDone.toLocaleString('en')} of ${rows.toLocaleString('en')} rows; Ctrl+C cancels`
}

/** Keeps one line of a terminal up to date, until the function returned is called. */
export function showProgress(job: () => JobSummary): () => void {
  if (!process.stderr.isTTY) return () => {}
  const timer = setInterval(() => process.stderr.write(CLEAR_LINE + progressLine(job())), REFRESH_MS)
  return () => {
    clearInterval(timer)
    process.stderr.write(CLEAR_LINE)
  }
}
