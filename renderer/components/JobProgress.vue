<script setup lang="ts">
import { computed } from 'vue'
import type { JobSummary } from '#core/task/report.ts'
import { formatCount } from '../i18n/catalogue.ts'
import { t } from './messages.ts'

const { job } = defineProps<{ job: Pick<JobSummary, 'rows' | 'rowsDone'> }>()

const percent = computed(() => Math.floor((100 * job.rowsDone) / Math.max(1, job.rows)))
const text = computed(() => t('progress', { done: formatCount(job.rowsDone), rows: formatCount(job.rows) }))
</script>

<template>
  <div class="progress">
    <div class="track" role="progressbar" :aria-label="text" :aria-valuenow="percent">
      <div :style="{ width: `${percent}%` }" />
    </div>
    <span class="small muted">{{ text }}</span>
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  width: 100%;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.track {
  flex: 1;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.track div {
  height: 100%;
  background: var(--accent);
  transition: width 0.3s linear;
}
</style>
