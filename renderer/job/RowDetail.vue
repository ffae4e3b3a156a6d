<!-- The current row in full: every digit of every number, to read or to copy. -->
<script setup lang="ts">
import { computed } from 'vue'
import type { Reading } from '#core/task/report.ts'
import type { ResultRow } from '../api/client.ts'
import CopyButton from '../components/CopyButton.vue'
import NumberText from '../components/NumberText.vue'
import { formatCount } from '../i18n/catalogue.ts'
import { phrase } from '../i18n/wording.ts'
import { t } from './messages.ts'
import { fieldsOf, type Field } from './result-fields.ts'

const { row, reading } = defineProps<{ row: ResultRow; reading: Reading }>()

/** Past this many characters a number may need to scroll, and so takes the keyboard. */
const LONG = 200

const fields = computed(() => fieldsOf(row, reading))

function lengthOf({ text, msd, operand }: Field): string {
  const digits = t('digitCount', { count: text.replace(/[-.]/g, '').length })
  if (msd && !operand && reading.point > 0) return t('pointAt', { digits, point: reading.point })
  return msd || /^-?[\d.]{10,}$/.test(text) ? digits : ''
}
</script>

<template>
  <div class="detail">
    <h3 class="small">{{ t('rowNumber', { number: formatCount(row.row + 1) }) }}</h3>
    <dl>
      <div v-for="field in fields" :key="field.key" :class="{ msd: field.msd }">
        <dt class="small muted">{{ field.label() }}</dt>
        <dd>
          <NumberText :text="field.text" :msd="field.msd" :tabindex="field.text.length > LONG ? 0 : undefined" />
          <CopyButton :text="field.text" :what="field.label()" />
          <span class="small muted">{{ lengthOf(field) }}</span>
        </dd>
      </div>
      <div v-if="row.error" class="error">
        <dt class="small muted">{{ t('error') }}</dt>
        <dd>{{ phrase(row.error) }}</dd>
      </div>
    </dl>
  </div>
</template>

<style scoped>
.detail {
  display: flex;
  align-items: baseline;
  gap: var(--space-5);
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
}
h3 {
  white-space: nowrap;
}
dl {
  display: grid;
  flex: 1;
  grid-template-columns: auto minmax(22%, auto) auto minmax(40%, auto);
  justify-content: start;
  align-items: baseline;
  gap: 0 var(--space-3);
  min-width: 0;
}
dl div {
  display: contents;
}
dt {
  grid-column: 1;
  text-align: right;
  white-space: nowrap;
}
.msd dt {
  grid-column: 3;
}
dd {
  display: flex;
  align-items: baseline;
  gap: var(--space-1);
}
dd button {
  align-self: start;
}
dd .small {
  white-space: nowrap;
}
.number {
  /* It ends in mid-line, which shows that there is more even where scroll bars are hidden. */
  max-height: 12.5lh;
  margin: 3px 0;
  overflow-y: auto;
  word-break: break-all;
}
.error dd {
  grid-column: 2 / -1;
  color: var(--danger);
}
</style>
