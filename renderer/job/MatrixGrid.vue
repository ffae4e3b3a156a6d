<!-- A matrix product as a matrix, or its top left corner. Choosing an entry makes it the current row of the results. -->
<script setup lang="ts">
import { useAsyncState } from '@vueuse/core'
import type { JobReport } from '#core/task/report.ts'
import { api } from '../api/client.ts'
import LoadFailure from '../components/LoadFailure.vue'
import NumberText from '../components/NumberText.vue'
import { t } from './messages.ts'

const { job, index, columns } = defineProps<{ job: JobReport; index: number; columns: number; current?: number }>()
defineEmits<{ choose: [row: number] }>()

const [SIDE, LINE_ROOM, MOST_ROOM] = [8, 130, 52]

const rows = job.tasks[index].rows / columns
const [height, width] = [Math.min(SIDE, rows), Math.min(SIDE, columns)]
const room = Math.min(MOST_ROOM, Math.floor(LINE_ROOM / width))

const lineAt = async (i: number) => (await api.results(job.id, index, { offset: i * columns, limit: width })).rows
const { state: lines, error } = useAsyncState(Promise.all(Array.from({ length: height }, (_, i) => lineAt(i))), [])
</script>

<template>
  <div class="matrix">
    <LoadFailure v-if="error" :error="error" />
    <table v-else>
      <caption class="small muted">
        {{
          t(height < rows || width < columns ? 'matrixCorner' : 'matrix', { rows, columns, height, width })
        }}
      </caption>
      <tbody>
        <tr v-for="(line, i) in lines" :key="i">
          <td v-for="{ row, value, verified } in line" :key="row">
            <button
              type="button"
              :class="{ wrong: !verified }"
              :aria-pressed="row === current"
              :title="verified ? undefined : t('wrong')"
              @click="$emit('choose', row)"
            >
              <NumberText :text="value ?? ''" :room="room" />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.matrix {
  padding: var(--space-2) var(--space-4) var(--space-3);
  overflow-x: auto;
  border-bottom: 1px solid var(--border);
}
table {
  border-spacing: 0;
  border-inline: 2px solid var(--border-strong);
  border-radius: var(--radius);
}
caption {
  padding-bottom: var(--space-1);
  text-align: left;
  white-space: nowrap;
}
button {
  width: 100%;
  padding: 2px var(--space-3);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: inherit;
  font: inherit;
  text-align: right;
  white-space: nowrap;
  cursor: pointer;
}
button:hover,
[aria-pressed='true'] {
  background: var(--accent-soft);
}
.wrong {
  color: var(--danger);
  text-decoration: underline wavy;
}
</style>
