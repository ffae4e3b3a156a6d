<script setup lang="ts">
import { computed } from 'vue'
import type { JobSummary } from '#core/task/report.ts'
import { t } from './messages.ts'
import { standingOf, STATUS_ICONS } from './status.ts'

const { job } = defineProps<{ job: Pick<JobSummary, 'status' | 'failedRows'> }>()

const state = computed(() => standingOf(job))
</script>

<template>
  <span class="tag" :class="state"><component :is="STATUS_ICONS[state]" :size="13" />{{ t(state) }}</span>
</template>

<style scoped>
.tag {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 5px;
  padding: 1px 9px 1px 6px;
  border-radius: 12px;
  background: var(--sunken);
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 550;
  white-space: nowrap;
}
.running {
  background: var(--accent-soft);
  color: var(--accent);
}
.done {
  background: var(--success-soft);
  color: var(--success);
}
.unverified,
.interrupted {
  background: var(--warning-soft);
  color: var(--warning);
}
.failed {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
