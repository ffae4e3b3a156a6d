<!-- One processor: the bits that running jobs hold, and the adder that stands between jobs. -->
<script setup lang="ts">
import { computed } from 'vue'
import { MODELS } from '#core/processor/models.ts'
import type { BitRange } from '#core/supervisor/bit-allocator.ts'
import type { ProcessorUse } from '../api/client.ts'
import SpanBar from '../components/SpanBar.vue'
import { phrase } from '../i18n/wording.ts'
import { rangeText } from '../job/facts.ts'
import { zoneColour } from '../theme/palette.ts'
import { t } from './messages.ts'

const { use } = defineProps<{ use: ProcessorUse }>()

/** Jobs take the colours below this one, which is the standing adder's. */
const STANDING = 7

const spanOf = ({ first, count }: BitRange) => ({ first, last: first + count - 1 })

const spans = computed(() => [
  ...(use.standingAdder
    ? [{ ...spanOf(use.standingAdder), colour: zoneColour(STANDING), label: phrase(use.standingAdder.name) }]
    : []),
  ...use.held.map((range) => ({
    ...spanOf(range),
    colour: zoneColour(range.job % STANDING),
    label: t('holder', { id: range.job }),
  })),
])

/** The last bit of the last module in use. */
const last = computed(() => {
  const { bitsPerModule } = MODELS[use.model]
  return bitsPerModule * Math.ceil(Math.max(1, ...spans.value.map((span) => span.last + 1)) / bitsPerModule) - 1
})

const load = computed(() => {
  const count = use.held.reduce((sum, range) => sum + range.count, 0)
  return count > 0 ? t('held', { count }) : t('idle')
})
</script>

<template>
  <section class="card padded">
    <div class="toolbar">
      <h2>{{ use.model.toUpperCase() }}</h2>
      <span class="push muted">{{ load }}</span>
    </div>
    <SpanBar :first="0" :last="last" :spans="spans" :label="load" />
    <p class="small muted">
      <span>0</span>
      <span v-if="use.standingAdder">
        {{ t('standing', { name: phrase(use.standingAdder.name), bits: rangeText(spanOf(use.standingAdder)) }) }}
      </span>
      <span v-else>{{ t('noStanding') }}</span>
      <span>{{ last }}</span>
    </p>
  </section>
</template>

<style scoped>
section {
  --bar-height: 28px;
}
p {
  display: flex;
  justify-content: space-between;
  margin-top: calc(-1 * var(--space-2));
}
</style>
