<!-- What the supervisor's three modules did. Each cycle leads to the inspector. -->
<script setup lang="ts">
import { computed } from 'vue'
import type { JobReport } from '#core/task/report.ts'
import { formatCount } from '../i18n/catalogue.ts'
import { logText } from '../i18n/wording.ts'
import { t } from './messages.ts'

const { job, index } = defineProps<{ job: JobReport; index: number }>()

/** A job of thousands of tasks has too long a log to draw. */
const MOST_ENTRIES = 500

const whole = job.log.length <= MOST_ENTRIES
const entries = computed(() => (whole ? job.log : job.log.filter(({ task = index }) => task === index)))
</script>

<template>
  <section class="card padded">
    <h2>{{ t('log') }}</h2>
    <div class="log" tabindex="0" role="group" :aria-label="t('log')">
      <table>
        <thead class="small muted">
          <tr>
            <th class="count">{{ t('cycle') }}</th>
            <th v-if="job.tasks.length > 1" class="count">{{ t('taskColumn') }}</th>
            <th>{{ t('module') }}</th>
            <th>{{ t('message') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(entry, at) in entries" :key="at">
            <td class="count">
              <RouterLink
                v-if="entry.cycle > 0"
                tabindex="-1"
                :to="`/jobs/${job.id}/inspect?cycle=${entry.cycle}`"
                :title="t('inspectCycle', { number: entry.cycle })"
              >
                {{ formatCount(entry.cycle) }}
              </RouterLink>
              <template v-else>0</template>
            </td>
            <td v-if="job.tasks.length > 1" class="count muted">
              {{ entry.task === undefined ? '' : entry.task + 1 }}
            </td>
            <td class="mono muted">{{ entry.module }}</td>
            <td class="message">{{ logText(entry) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="!whole" class="small muted">{{ t('logLimit') }}</p>
  </section>
</template>

<style scoped>
.log {
  max-height: 380px;
  overflow: auto;
}
table {
  width: 100%;
  border-spacing: 0;
}
th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
  font-weight: 550;
  text-align: left;
}
th,
td {
  padding: 3px var(--space-3) 3px 0;
  vertical-align: baseline;
  white-space: nowrap;
}
.count {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.message {
  width: 100%;
  white-space: normal;
}
</style>
