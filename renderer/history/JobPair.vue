<!-- Two jobs' totals, and the figures, zones and results of one task of each. -->
<script setup lang="ts">
import { computed, reactive } from 'vue'
import type { JobReport } from '#core/task/report.ts'
import { useLiveJob } from '../api/live-job.ts'
import LoadFailure from '../components/LoadFailure.vue'
import SpanBar from '../components/SpanBar.vue'
import StatusTag from '../components/StatusTag.vue'
import { faultText, jobFacts, machineText, methodText, rangeText, taskFacts } from '../job/facts.ts'
import { t as jobText } from '../job/messages.ts'
import { extentOf, taskSpans } from '../job/spans.ts'
import FactRows from './FactRows.vue'
import { t } from './messages.ts'
import ResultPairs from './ResultPairs.vue'

const { ids } = defineProps<{ ids: number[] }>()

const SIDES = ['A', 'B']

const live = ids.map((id) => useLiveJob(id))
const error = computed(() => live.find(({ error }) => error.value)?.error.value)
const jobs = computed(() => live.flatMap(({ job }) => job.value ?? []))
const chosen = reactive([0, 0])
const tasks = computed(() => jobs.value.flatMap(({ tasks }, side) => tasks[chosen[side]] ?? []))
const lastBit = computed(() => Math.max(...jobs.value.map(({ machine }) => machine.bits)) - 1)

const factsOf = (job: JobReport) => [
  { label: jobText('machine'), text: machineText(job.machine) },
  { label: jobText('stuck'), text: job.faults.map(faultText).join(', ') || jobText('none') },
  ...jobFacts(job),
]
</script>

<template>
  <LoadFailure v-if="error" class="card" :error="error" />
  <template v-else-if="jobs.length === 2">
    <div class="card">
      <table>
        <thead>
          <tr>
            <th class="label">
              <span class="visually-hidden">{{ t('figure') }}</span>
            </th>
            <th v-for="(job, side) in jobs" :key="side">
              <div class="job">
                <span class="side">{{ SIDES[side] }}</span>
                <RouterLink class="clipped quiet" :to="`/jobs/${job.id}`">{{ job.name }}</RouterLink>
                <span>#{{ job.id }}</span>
                <StatusTag :job="job" />
              </div>
            </th>
            <th class="ratio">{{ t('ratio') }}</th>
          </tr>
        </thead>
        <tbody>
          <FactRows :facts="jobs.map(factsOf)" />
        </tbody>
        <tbody v-if="tasks.length === 2">
          <tr class="band">
            <th scope="row">{{ t('oneTask') }}</th>
            <td v-for="(job, side) in jobs" :key="side">
              <select v-model="chosen[side]" class="field" :aria-label="t('taskOf', { side: SIDES[side] })">
                <option v-for="(task, index) in job.tasks" :key="index" :value="index">
                  {{ jobText('task', { number: index + 1 }) }} · {{ methodText(task) }}
                </option>
              </select>
            </td>
            <td />
          </tr>
          <tr>
            <th scope="row">{{ jobText('bitsTo', { last: lastBit }) }}</th>
            <td v-for="(task, side) in tasks" :key="side">
              <SpanBar
                :first="0"
                :last="lastBit"
                :spans="taskSpans(task, jobs[side].faults)"
                :label="rangeText(extentOf(task))"
              />
            </td>
            <td />
          </tr>
          <FactRows :facts="tasks.map(taskFacts)" />
        </tbody>
      </table>
    </div>
    <ResultPairs v-if="tasks.length === 2" :key="chosen.join()" :ids="ids" :tasks="[...chosen]" />
  </template>
</template>

<style scoped>
table {
  width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
  table-layout: fixed;
}
table :deep(:is(th, td)) {
  padding: var(--space-1) var(--space-4);
}
table :deep(th) {
  color: var(--muted);
  font-weight: 400;
  text-align: left;
}
tbody :deep(:is(th, td)) {
  border-top: 1px solid var(--border);
}
table :deep(tr > :last-child) {
  text-align: right;
}
.label {
  width: 220px;
}
.ratio {
  width: 96px;
}
.job {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  height: 36px;
}
.job a {
  color: var(--text);
  font-weight: 620;
}
.side {
  padding: 0 6px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 620;
}
.band {
  height: 44px;
  background: var(--page);
}
</style>
