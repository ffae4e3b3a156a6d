<!-- A task's rows. Each number's column is as wide as the longest seen so far, or as the window allows. -->
<script setup lang="ts">
import { Check, Microscope, X } from '@lucide/vue'
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import type { TaskReport } from '#core/task/report.ts'
import { isOfIntervals } from '#core/task/results.ts'
import type { ResultRow } from '../api/client.ts'
import type { PagedRows } from '../api/paged-rows.ts'
import IconButton from '../components/IconButton.vue'
import { MONO_WIDTH } from '../components/abridge.ts'
import NumberText from '../components/NumberText.vue'
import VirtualTable, { type TableColumn } from '../components/VirtualTable.vue'
import { formatCount } from '../i18n/catalogue.ts'
import { phrase } from '../i18n/wording.ts'
import { t } from './messages.ts'
import { fieldsOf, isInTable, shareRoom, type Field } from './result-fields.ts'

const { task, rows, msdOperands, inspector } = defineProps<{
  task: TaskReport
  rows: PagedRows<ResultRow>
  msdOperands: boolean
  /** The inspector's address for a row. */
  inspector: (row: number) => string
}>()
const current = defineModel<number>({ required: true })

const [PADDING, SCROLL_BAR, LEAST_ROOM, TITLE_ROOM] = [24, 16, 14, 7]

/** The longest of each field, in all the pages fetched so far. */
const longest = computed<Map<string, Field>>((before) => {
  const fields = new Map(before)
  for (const field of [...rows.pages.values()].flat().flatMap((row) => fieldsOf(row, task.reading))) {
    if (field.text.length > (fields.get(field.key)?.text.length ?? 0)) fields.set(field.key, field)
  }
  return fields
})

const frame = useTemplateRef('frame')
const { width } = useElementSize(frame)
const countWidth = (most: number) => Math.max(64, 9 * formatCount(most).length + PADDING)

const layout = computed(() => {
  const first = { key: 'row', title: t('row'), width: countWidth(task.rows), right: true }
  const last: TableColumn[] = [
    { key: 'cycle', title: t('cycle'), width: countWidth(task.cycles), right: true },
    { key: 'check', title: t('check'), ...(task.failedRows > 0 ? { width: 120, grow: 1 } : { width: 56 }) },
    { key: 'inspect', title: t('inspect'), width: 50, untitled: true },
  ]
  const fields = [...longest.value.values()].filter((field) =>
    field.operand ? field.msd === (msdOperands && !isOfIntervals(task.reading)) : isInTable(field, task.reading),
  )
  const taken = [first, ...last].reduce((sum, column) => sum + column.width, SCROLL_BAR + PADDING * fields.length)
  const wanted = fields.map(({ text, label }) => Math.max(TITLE_ROOM, label().length, text.length))
  const rooms = shareRoom(wanted, (width.value - taken) / MONO_WIDTH, LEAST_ROOM)
  const numbers = fields.map(({ key, label }, at) => ({
    key,
    title: label(),
    room: rooms[at],
    width: Math.ceil(rooms[at] * MONO_WIDTH) + PADDING,
    grow: 1,
    right: true,
  }))
  return { columns: [first, ...numbers, ...last], rooms: new Map(numbers.map(({ key, room }) => [key, room])) }
})

function cellOf(row: ResultRow, column: string) {
  const { text = '', msd } = fieldsOf(row, task.reading).find(({ key }) => key === column) ?? {}
  return { text, msd, room: layout.value.rooms.get(column) }
}

const router = useRouter()
function open(index: number) {
  const row = rows.rowAt(index)
  if (row) void router.push(inspector(row.row))
}

const table = useTemplateRef('table')
defineExpose({ focus: () => table.value?.focus(), reveal: (index: number) => table.value?.reveal(index) })
</script>

<template>
  <div ref="frame">
    <VirtualTable
      ref="table"
      v-model:current="current"
      class="results"
      :label="t('results')"
      :columns="layout.columns"
      :total="rows.total ?? task.rows"
      :row-at="rows.rowAt"
      :row-height="28"
      :row-class="(row) => !row.verified && 'wrong'"
      @shown="rows.show"
      @open="open"
    >
      <template #row="{ row }"
        ><span class="muted">{{ formatCount(row.row + 1) }}</span></template
      >
      <template #cell="{ row, column }"><NumberText v-bind="cellOf(row, column)" /></template>
      <template #cycle="{ row }">{{ row.cycle === undefined ? '' : formatCount(row.cycle) }}</template>
      <template #check="{ row }">
        <Check v-if="row.verified" :size="15" color="var(--success)" role="img" :aria-label="t('right')" />
        <template v-else>
          <X :size="15" color="var(--danger)" />
          <span class="cause small clipped" :title="row.error && phrase(row.error)">{{
            row.error ? phrase(row.error) : t('wrong')
          }}</span>
        </template>
      </template>
      <template #inspect="{ row, tabindex }">
        <IconButton
          :icon="Microscope"
          :label="t('inspectRow', { number: row.row + 1 })"
          :to="inspector(row.row)"
          :tabindex="tabindex"
        />
      </template>
    </VirtualTable>
  </div>
</template>

<style scoped>
.results {
  max-height: clamp(298px, 100vh - 500px, 620px);
}
.cause {
  color: var(--danger);
}
</style>
