/** How a job stands. One that is done is told apart by whether all its rows were verified. */
import { Ban, CircleCheck, CirclePause, CirclePlay, CircleX, Clock, TriangleAlert } from '@lucide/vue'
import type { JobSummary } from '#core/task/report.ts'

export const STATUS_ICONS = {
  queued: Clock,
  running: CirclePlay,
  done: CircleCheck,
  unverified: TriangleAlert,
  failed: CircleX,
  cancelled: Ban,
  interrupted: CirclePause,
}

export const standingOf = ({ status, failedRows }: Pick<JobSummary, 'status' | 'failedRows'>) =>
  status === 'done' && failedRows > 0 ? 'unverified' : status
