<!-- The digits that each zone gives in this cycle, with their value, and what waits in the queues. -->
<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import { formatMsd, msdValue } from '#core/digits/msd.ts'
import CopyButton from '../../components/CopyButton.vue'
import NumberText from '../../components/NumberText.vue'
import { formatCount } from '../../i18n/catalogue.ts'
import { phrase } from '../../i18n/wording.ts'
import { carriedLabel, taskLabel } from '../labels.ts'
import { t } from '../messages.ts'
import { useInspection } from '../session/inspection.ts'
import RowChip from './RowChip.vue'

const ZONES_SHOWN = 120
const ITEMS_SHOWN = 8
/** In pixels: a digit, and the columns before the digits. */
const [DIGIT, LEAD] = [7.5, 130]

const inspection = useInspection()
const { width } = useElementSize(useTemplateRef('root'))
const room = computed(() => Math.max(30, Math.floor((width.value - LEAD) / DIGIT)))

const tasks = computed(() =>
  inspection.shownTasks.map((task) => {
    const frame = inspection.look?.frame.tasks.find((shown) => shown.task === task)
    const zones = frame?.zones ?? []
    const widest = zones.reduce((most, zone) => Math.max(most, zone.width), 0)
    // A value has about three decimal digits for every ten MSD digits, and a sign.
    const digitRoom = Math.min(widest, Math.floor(room.value * 0.7))
    return { task, frame, report: inspection.report.tasks[task], zones: zones.slice(0, ZONES_SHOWN), digitRoom }
  }),
)
</script>

<template>
  <div ref="root" class="tasks">
    <div v-for="{ task, frame, report, zones, digitRoom } in tasks" :key="task">
      <h3 class="clipped">
        {{ taskLabel(task) }} <span v-if="frame" class="muted">{{ phrase(frame.unit) }}</span>
      </h3>
      <code v-if="frame?.line">{{ frame.line }}</code>
      <p v-if="report.rows === 0" class="muted">{{ t('noRows') }}</p>
      <button v-else-if="!frame" class="link" @click="inspection.goToCycle(report.startCycle)">
        {{
          t('runsIn', {
            first: formatCount(report.startCycle),
            last: formatCount(report.startCycle + report.cycles - 1),
          })
        }}
      </button>
      <table v-else :aria-label="taskLabel(task)">
        <template v-for="{ name, first, width: bits, operator, work } in zones" :key="first">
          <tr v-for="port in operator.split ? [0, 1] : [0]" :key="port">
            <th scope="row" :title="t('bits', { first, last: first + bits - 1 })">{{ name }}{{ port ? '.h' : '' }}</th>
            <template v-if="work">
              <td class="who"><RowChip :carried="work.carried" /></td>
              <td class="digits" :style="{ width: `${digitRoom * DIGIT}px` }">
                <NumberText msd :text="formatMsd(work.outputs[port])" :room="digitRoom" />
              </td>
              <td class="value">
                <NumberText :text="String(msdValue(work.outputs[port]))" :room="room - digitRoom" />
                <CopyButton v-if="bits > digitRoom" :text="formatMsd(work.outputs[port])" :what="name" />
              </td>
            </template>
            <td v-else colspan="3" class="small muted">{{ t('atRest') }}</td>
          </tr>
        </template>
      </table>
      <p v-if="frame && frame.zones.length > ZONES_SHOWN" class="small muted">
        {{ t('moreZones', { count: frame.zones.length - ZONES_SHOWN }) }}
      </p>
      <dl v-if="frame?.queues.length">
        <div v-for="{ name, length, items } in frame.queues" :key="name">
          <dt class="small muted">{{ t('queue', { name }) }}</dt>
          <dd>
            <RowChip
              v-for="(item, index) in items.slice(0, ITEMS_SHOWN)"
              :key="index"
              :carried="item.carried"
              :title="`${carriedLabel(item.carried)}: ${formatMsd(item.digits)}`"
            >
              {{ item.name }}<template v-if="item.digits.length <= 32"> = {{ msdValue(item.digits) }}</template>
            </RowChip>
            <span v-if="length > ITEMS_SHOWN" class="small muted">+{{ length - ITEMS_SHOWN }}</span>
          </dd>
        </div>
      </dl>
    </div>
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
table {
  width: 100%;
  border-spacing: 0;
  white-space: nowrap;
}
th,
td {
  height: 18px;
  padding: 0;
}
th,
dt {
  width: 58px;
  font-size: var(--text-small);
  text-align: left;
}
.who {
  width: 54px;
  padding-right: var(--space-1);
}
.digits,
.value {
  text-align: right;
}
.value .icon-button {
  width: 20px;
  height: 18px;
  vertical-align: top;
}
dl div,
dd {
  display: flex;
  align-items: center;
  gap: 0 3px;
  white-space: nowrap;
}
dt {
  flex: none;
  width: 55px;
}
dd {
  flex-wrap: wrap;
  row-gap: 2px;
}
</style>
