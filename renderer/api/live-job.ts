import { shallowRef } from 'vue'
import type { JobReport, JobSummary } from '#core/task/report.ts'
import { api } from './client.ts'
import { usePoll } from './poll.ts'
import { ServiceError } from './request.ts'

const WAIT_SECONDS = 0.25
/** The service cannot wait for another program's job, and answers at once. */
const PAUSE_MS = 100
const RETRY_MS = 2000

export const isUnfinished = ({ status }: JobSummary): boolean => status === 'queued' || status === 'running'

/** A job's report, kept up to date until the job ends. */
export function useLiveJob(id: number) {
  const job = shallowRef<JobReport>()
  const error = shallowRef<unknown>()
  usePoll(async () => {
    try {
      job.value = await api.job(id, WAIT_SECONDS)
      error.value = undefined
      return isUnfinished(job.value) ? PAUSE_MS : undefined
    } catch (failure) {
      error.value = failure
      if (failure instanceof ServiceError && failure.unreachable) return RETRY_MS
      job.value = undefined
    }
  })
  return { job, error }
}
