<!-- Two tasks' results, row against row. -->
<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { api, type ResultRow } from '../api/client.ts'
import { usePagedRows } from '../api/paged-rows.ts'
import { MONO_WIDTH } from '../components/abridge.ts'
import LoadFailure from '../components/LoadFailure.vue'
import NumberText from '../components/NumberText.vue'
import VirtualTable, { type TableColumn } from '../components/VirtualTable.vue'
import { formatCount } from '../i18n/catalogue.ts'
import { t as jobText } from '../job/messages.ts'
import { agreementOf } from './agreement.ts'
import { t } from './messages.ts'

const { ids, tasks } = defineProps<{ ids: number[]; tasks: number[] }>()

type Pair = (ResultRow | undefined)[]

const pairs = usePagedRows<Pair>(() => async (page) => {
  const [a, b] = await Promise.all(ids.map((id, side) => api.results(id, tasks[side], page)))
  const rows = Array.from({ length: Math.max(a.rows.length, b.rows.length) }, (_, at) => [a.rows[at], b.rows[at]])
  return { total: Math.max(a.total, b.total), rows }
})

const [ROW_WIDTH, AGREEMENT_WIDTH, PADDING, LEAST_ROOM] = [104, 132, 20, 14]
const NUMBERS = [
  { key: 'a', side: 0, msd: false, share: 0.2 },
  { key: 'b', side: 1, msd: false, share: 0.2 },
  { key: 'a-msd', side: 0, msd: true, share: 0.3 },
  { key: 'b-msd', side: 1, msd: true, share: 0.3 },
]

const { width } = useElementSize(useTemplateRef<HTMLElement>('card'))
const roomOf = (share: number) =>
  Math.max(LEAST_ROOM, Math.floor((share * (width.value - ROW_WIDTH - AGREEMENT_WIDTH) - PADDING) / MONO_WIDTH))

const columns = computed<TableColumn[]>(() => [
  { key: 'row', title: jobText('row'), width: ROW_WIDTH, right: true },
  ...NUMBERS.map(({ key, side, msd, share }) => ({
    key,
    title: t(msd ? 'msdOf' : 'resultOf', { side: 'AB'[side] }),
    width: LEAST_ROOM * MONO_WIDTH + PADDING,
    grow: 10 * share,
    right: true,
  })),
  { key: 'agreement', title: t('agreement'), width: AGREEMENT_WIDTH, right: true },
])

function cellOf(pair: Pair, column: string) {
  const { side, msd, share } = NUMBERS.find(({ key }) => key === column)!
  return { text: pair[side]?.[msd ? 'msd' : 'value'] ?? '–', msd, room: roomOf(share) }
}
</script>

<template>
  <section ref="card" class="card">
    <h2>{{ t('results') }}</h2>
    <LoadFailure v-if="pairs.error" :error="pairs.error" />
    <VirtualTable
      v-else
      plain
      class="pairs"
      :label="t('results')"
      :columns="columns"
      :total="pairs.total ?? 0"
      :row-at="pairs.rowAt"
      :row-height="28"
      :row-class="([a, b]) => agreementOf(a, b) === 'different' && 'wrong'"
      @shown="pairs.show"
    >
      <template #row="{ index }"
        ><span class="muted">{{ formatCount(index + 1) }}</span></template
      >
      <template #cell="{ row, column }"><NumberText v-bind="cellOf(row, column)" /></template>
      <template #agreement="{ row }"
        ><span class="small">{{ t(agreementOf(row[0], row[1])) }}</span></template
      >
    </VirtualTable>
  </section>
</template>

<style scoped>
.card {
  overflow: hidden;
}
h2 {
  padding: var(--space-3) var(--space-4) var(--space-1);
}
.pairs {
  max-height: 60vh;
}
</style>
