<!-- The newest few jobs that have ended. It shows nothing until there is one. -->
<script setup lang="ts">
import { shallowRef } from 'vue'
import type { JobSummary } from '#core/task/report.ts'
import { api } from '../api/client.ts'
import { isUnfinished } from '../api/live-job.ts'
import { usePoll } from '../api/poll.ts'
import StatusTag from '../components/StatusTag.vue'
import { formatMoment } from '../i18n/formats.ts'
import { t } from './messages.ts'

defineProps<{ title: string }>()

const [SHOWN, FETCHED, POLL_MS] = [5, 50, 1500]

const jobs = shallowRef<JobSummary[]>([])
usePoll(async () => {
  // The frame says so when the service is away.
  const page = await api.history({ limit: FETCHED }).catch(() => undefined)
  if (page) jobs.value = page.jobs.filter((job) => !isUnfinished(job)).slice(0, SHOWN)
  return POLL_MS
})
</script>

<template>
  <section v-if="jobs.length > 0" class="card padded">
    <div class="toolbar">
      <h2>{{ title }}</h2>
      <RouterLink class="push small" to="/history">{{ t('all') }}</RouterLink>
    </div>
    <ul>
      <li v-for="job in jobs" :key="job.id">
        <span class="muted">{{ job.id }}</span>
        <RouterLink class="clipped quiet" :to="`/jobs/${job.id}`">{{ job.name }}</RouterLink>
        <span><StatusTag :job="job" /></span>
        <span class="small muted">{{ formatMoment(job.finishedAt ?? job.submittedAt) }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--space-2) var(--space-4);
  padding: 0;
  font-variant-numeric: tabular-nums;
}
li {
  display: contents;
}
</style>
