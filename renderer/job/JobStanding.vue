<!-- A job with no results: how far it has come, or why it ended. -->
<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { JobSummary, Status } from '#core/task/report.ts'
import { isUnfinished } from '../api/live-job.ts'
import EmptyState from '../components/EmptyState.vue'
import JobProgress from '../components/JobProgress.vue'
import { STATUS_ICONS } from '../components/status.ts'
import { phrase } from '../i18n/wording.ts'
import { t } from './messages.ts'

defineProps<{ job: JobSummary; status: Exclude<Status, 'done'> }>()
defineEmits<{ cancel: [] }>()
</script>

<template>
  <EmptyState class="card" :icon="STATUS_ICONS[status]" :title="t(status)" :help="t(`${status}Help`)">
    <template v-if="isUnfinished(job)">
      <JobProgress :job="job" />
      <NButton @click="$emit('cancel')">{{ t('cancel') }}</NButton>
    </template>
    <code v-else-if="job.error" role="alert">{{ phrase(job.error) }}</code>
  </EmptyState>
</template>

<style scoped>
code {
  color: var(--danger);
  overflow-wrap: anywhere;
}
</style>
