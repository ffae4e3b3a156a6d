/** A running job's progress, on one line of a terminal. */
import type { JobSummary } from '#core/task/report.ts'

const REFRESH_MS = 200
const BAR_WIDTH = 24
export const CLEAR_LINE = '\r\x1b[K'

export function progressLine({ id, rows, rowsDone }: Pick<JobSummary, 'id' | 'rows' | 'rowsDone'>): string {
  const bar = '#'.repeat(Math.floor((BAR_WIDTH * rowsDone) / Math.max(1, rows))).padEnd(BAR_WIDTH, '.')
  return `Job ${id} [${bar}] ${rowsDone.toLocaleString('en')} of ${rows.toLocaleString('en')} rows; Ctrl+C cancels`
}

/** Keeps one line of a terminal up to date, until the function returned is called. */
export function showProgress(job: () => JobSummary): () => void {
  const { stderr } = process
  if (!stderr.isTTY || process.env.TERM === 'dumb') return () => {}
  let shown = false
  const timer = setInterval(() => {
    try {
      // A line that wraps cannot be drawn over, and the terminal may add a ^C to it.
      stderr.write(CLEAR_LINE + progressLine(job()).slice(0, (stderr.columns || 80) - 3))
      shown = true
    } catch {
      // The job was deleted or the store has failed. Either ends the job, and is reported then.
    }
  }, REFRESH_MS)
  return () => {
    clearInterval(timer)
    if (shown) stderr.write(CLEAR_LINE)
  }
}
