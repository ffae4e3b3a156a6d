<!-- A number, digit for digit. One that outgrows its room loses its middle, and shows how many digits went. -->
<script setup lang="ts">
import { computed, h } from 'vue'
import { abridge } from './abridge.ts'
import { t } from './messages.ts'

const {
  text,
  msd,
  room = Infinity,
} = defineProps<{
  text: string
  /** Colours the digits 1, 0 and u. */
  msd?: boolean
  /** In characters. */
  room?: number
}>()

const CLASSES: Record<string, string> = { 1: 'one', u: 'u' }

const parts = computed(() => abridge(text, room))
const Digits = ({ digits }: { digits: string }) =>
  msd
    ? digits.match(/1+|u+|[^1u]+/g)?.map((run) => (CLASSES[run[0]] ? h('span', { class: CLASSES[run[0]] }, run) : run))
    : digits
Digits.props = ['digits']
</script>

<template>
  <span class="number mono" :class="{ msd }" translate="no">
    <template v-for="(part, at) in parts" :key="at">
      <Digits v-if="typeof part === 'string'" :digits="part" />
      <span v-else class="gap" :title="t('hidden', { count: part })">…{{ part }}…</span>
    </template>
  </span>
</template>

<style scoped>
.msd {
  color: var(--digit-zero);
}
.msd :deep(.one) {
  color: var(--digit-one);
  font-weight: 600;
}
.msd :deep(.u) {
  color: var(--digit-u);
  font-weight: 600;
}
.gap {
  margin: 0 3px;
  padding: 0 3px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  color: var(--muted);
  font-size: 10px;
  vertical-align: 1px;
}
</style>
