<script setup lang="ts">
import { computed } from 'vue'
import type { JobSummary } from '#core/task/report.ts'
import { formatCount } from '../i18n/catalogue.ts'
import { t } from './messages.ts'
import ProgressBar from './ProgressBar.vue'

const { job } = defineProps<{ job: Pick<JobSummary, 'rows' | 'rowsDone'> }>()

const text = computed(() => t('progress', { done: formatCount(job.rowsDone), rows: formatCount(job.rows) }))
</script>

<template>
  <ProgressBar :share="job.rowsDone / Math.max(1, job.rows)" :text="text" />
</template>
