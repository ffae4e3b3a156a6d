/** What can be done to a stored job, from any view. */
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import type { JobSummary } from '#core/task/report.ts'
import { api } from '../api/client.ts'
import { useAttempt } from '../components/attempt.ts'

/** The jobs deleted since the window opened, the latest last. Each can be brought back. */
export const useDeleted = defineStore('deleted', () => ({ jobs: ref<JobSummary[]>([]) }))

/** `changed` is called after each change to a job, and told what it was. */
export function useJobActions(changed: (change: Partial<JobSummary> | 'deleted') => unknown = () => {}) {
  const [router, attempt, deleted] = [useRouter(), useAttempt(), useDeleted()]
  return {
    rerun: ({ id }: JobSummary) => attempt(async () => router.push(`/jobs/${(await api.rerun(id)).id}`)),
    cancel: ({ id }: JobSummary) => attempt(async () => changed(await api.cancel(id))),
    rename: ({ id }: JobSummary, name: string) => attempt(async () => changed(await api.rename(id, name))),
    delete: (job: JobSummary) =>
      attempt(async () => {
        await api.delete(job.id)
        deleted.jobs.push(job)
        await changed('deleted')
      }),
    undoDelete: () =>
      attempt(async () => {
        const job = deleted.jobs.at(-1)
        if (!job) return
        const restored = await api.restore(job.id)
        deleted.jobs = deleted.jobs.filter(({ id }) => id !== job.id)
        await changed(restored)
      }),
  }
}
