/** The progress of a job or a design, on one line of a terminal. */
import type { JobSummary } from '#core/task/report.ts'

const REFRESH_MS = 200
const BAR_WIDTH = 24
export const CLEAR_LINE = '\r\x1b[K'

export const progressBar = (share: number): string =>
  `[${'#'.repeat(Math.floor(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '.')}]`

export function progressLine({ id, rows, rowsDone }: Pick<JobSummary, 'id' | 'rows' | 'rowsDone'>): string {
  const bar = progressBar(rowsDone / Math.max(1, rows))
  return `Job ${id} ${bar} ${rowsDone.toLocaleString('en')} of ${rows.toLocaleString('en')} rows; Ctrl+C cancels`
}

/** Keeps one line of a terminal up to date, until the function returned is called. */
export function showLine(line: () => string): () => void {
  const { stderr } = process
  if (!stderr.isTTY || process.env.TERM === 'dumb') return () => {}
  let shown = false
  const timer = setInterval(() => {
    try {
      // A line that wraps cannot be drawn over, and the terminal may add a ^C to it.
      stderr.write(CLEAR_LINE + line().slice(0, (stderr.columns || 80) - 3))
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

export const showProgress = (job: () => JobSummary): (() => void) => showLine(() => progressLine(job()))
