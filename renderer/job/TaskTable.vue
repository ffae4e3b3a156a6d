<!-- Each task's place on the processor and on the job's clock. The current row is the chosen task. -->
<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import type { JobReport, TaskReport } from '#core/task/report.ts'
import SpanBar from '../components/SpanBar.vue'
import VirtualTable, { type TableColumn } from '../components/VirtualTable.vue'
import { formatCount } from '../i18n/catalogue.ts'
import { zoneColour } from '../theme/palette.ts'
import { methodText, rangeText } from './facts.ts'
import { t } from './messages.ts'
import { extentOf, taskSpans } from './spans.ts'

const { job } = defineProps<{ job: JobReport }>()
const current = defineModel<number>({ required: true })

const lastCycle = Math.max(1, job.cycles!)
const columns = computed<TableColumn[]>(() => [
  { key: 'task', title: t('tasks'), width: 104 },
  { key: 'method', title: t('method'), width: 196 },
  { key: 'rows', title: t('rows'), width: 90, right: true },
  { key: 'bits', title: t('bitsTo', { last: job.machine.bits - 1 }), width: 220, grow: 3 },
  { key: 'cycles', title: t('cyclesTo', { last: formatCount(lastCycle) }), width: 160, grow: 2 },
])

function cycleSpan({ startCycle, cycles }: TaskReport) {
  const span = { first: startCycle, last: startCycle + cycles - 1 }
  return { ...span, colour: zoneColour(0), label: cycles > 0 ? rangeText(span, formatCount) : '' }
}
</script>

<template>
  <VirtualTable
    v-model:current="current"
    class="tasks"
    :label="t('tasks')"
    :columns="columns"
    :total="job.tasks.length"
    :row-at="(index) => job.tasks[index]"
    :row-height="32"
  >
    <template #task="{ row, index }">
      {{ t('task', { number: index + 1 }) }}
      <TriangleAlert v-if="row.failedRows > 0" :size="14" color="var(--warning)" role="img" :aria-label="t('wrong')" />
    </template>
    <template #method="{ row }">
      <span class="clipped"
        >{{ methodText(row) }} <span class="muted">{{ row.digits }}</span></span
      >
    </template>
    <template #rows="{ row }">{{ formatCount(row.rows) }}</template>
    <template #bits="{ row }">
      <SpanBar
        :first="0"
        :last="job.machine.bits - 1"
        :spans="taskSpans(row, job.faults)"
        :label="rangeText(extentOf(row))"
      />
    </template>
    <template #cycles="{ row }">
      <SpanBar :first="1" :last="lastCycle" :spans="[cycleSpan(row)]" :label="cycleSpan(row).label || t('none')" />
    </template>
  </VirtualTable>
</template>

<style scoped>
.tasks {
  max-height: 240px;
  cursor: pointer;
}
</style>
