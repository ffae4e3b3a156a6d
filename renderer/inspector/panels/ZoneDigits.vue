<!-- The digits that each zone gives in this cycle, with their value, and what waits in the queues. -->
<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { formatMsd, msdValue } from '#core/digits/msd.ts'
import { phrase } from '../../i18n/wording.ts'
import { carriedLabel, rangeOf, taskLabel } from '../labels.ts'
import { t } from '../messages.ts'
import { useInspection } from '../session/inspection.ts'
import RowChip from './RowChip.vue'
import ZoneLine from './ZoneLine.vue'

const ZONES_SHOWN = 64
const ITEMS_SHOWN = 6
/** A longer item shows only its name, and its digits to the pointer. */
const SHORT_ITEM = 32

const inspection = useInspection()
const { width } = useElementSize(useTemplateRef('root'))

const tasks = computed(() =>
  inspection.shownTasks.map((task) => {
    const frame = inspection.look?.frame.tasks.find((shown) => shown.task === task)
    const zones = frame?.zones ?? []
    const widest = zones.reduce((most, zone) => Math.max(most, zone.width), 0)
    // Of a long list, the last zone stays: that is where results leave.
    const shown = zones.filter((_, index) => index < ZONES_SHOWN - 1 || index === zones.length - 1)
    return { task, frame, report: inspection.report.tasks[task], zones: shown, widest }
  }),
)
const multiplies = computed(() => tasks.value.some(({ report }) => report.zones.some(({ name }) => name === 'M')))
</script>

<template>
  <div ref="root" class="tasks">
    <div v-for="{ task, frame, report, zones, widest } in tasks" :key="task">
      <h3 class="clipped">
        {{ taskLabel(task) }}<span v-if="frame" class="muted"> · {{ phrase(frame.unit) }}</span>
      </h3>
      <code v-if="frame?.line">{{ frame.line }}</code>
      <p v-if="report.rows === 0" class="muted">{{ t('noRows') }}</p>
      <button v-else-if="!frame" class="link" @click="inspection.goToCycle(report.startCycle)">
        {{ t('runsIn', rangeOf(report.startCycle, report.startCycle + report.cycles - 1)) }}
      </button>
      <ul v-else :aria-label="taskLabel(task)">
        <template v-for="zone in zones" :key="zone.first">
          <ZoneLine v-for="port in zone.operator.split ? [0, 1] : [0]" :key="port" :zone :port :widest :width />
        </template>
      </ul>
      <p v-if="frame && frame.zones.length > ZONES_SHOWN" class="small muted">
        {{ t('moreZones', { count: frame.zones.length - ZONES_SHOWN }) }}
      </p>
      <dl v-if="frame?.queues.length">
        <template v-for="{ name, length, items } in frame.queues" :key="name">
          <dt class="small muted">{{ t('queue', { name }) }}</dt>
          <dd>
            <RowChip
              v-for="(item, index) in items.slice(0, ITEMS_SHOWN)"
              :key="index"
              :carried="item.carried"
              :title="`${carriedLabel(item.carried)}: ${formatMsd(item.digits)} = ${msdValue(item.digits)}`"
            >
              {{ item.digits.length > SHORT_ITEM ? item.name : `${item.name} = ${msdValue(item.digits)}` }}
            </RowChip>
            <span v-if="length > ITEMS_SHOWN" class="small muted">+{{ length - ITEMS_SHOWN }}</span>
          </dd>
        </template>
      </dl>
    </div>
    <p class="small muted">{{ t(multiplies ? 'multiplierHelp' : 'zoneHelp') }}</p>
  </div>
</template>

<style scoped>
.tasks {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  line-height: 18px;
}
h3 span {
  font-weight: 400;
}
ul {
  padding: 0;
}
dl {
  display: grid;
  grid-template-columns: minmax(56px, max-content) 1fr;
}
dt {
  padding-right: 6px;
}
dd {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 3px;
}
</style>
