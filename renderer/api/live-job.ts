import { useTimeoutPoll } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { JobReport, JobSummary } from '#core/task/report.ts'
import { api } from './client.ts'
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
  const { pause } = useTimeoutPoll(update, () => (error.value ? RETRY_MS : PAUSE_MS), { immediateCallback: true })

  async function update(): Promise<void> {
    try {
      job.value = await api.job(id, WAIT_SECONDS)
      error.value = undefined
      if (!isUnfinished(job.value)) pause()
    } catch (failure) {
      error.value = failure
      if (failure instanceof ServiceError && failure.unreachable) return
      job.value = undefined
      pause()
    }
  }
  return { job, error }
}
