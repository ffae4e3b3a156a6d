<!-- For each stage at work: the image that went in, the rule that fired at each digit, and the image that came out. -->
<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../messages.ts'
import { useInspection } from '../session/inspection.ts'
import GlyphMark from './GlyphMark.vue'
import RowChip from './RowChip.vue'
import { COLUMNS_SHOWN, stagesOf } from './substitution-stages.ts'

const STAGES_SHOWN = 12

const inspection = useInspection()
const stages = computed(() =>
  stagesOf(inspection.look?.frame.tasks.find(({ task }) => task === inspection.task)?.zones ?? []),
)
</script>

<template>
  <p class="key small muted">
    <GlyphMark glyph="#." />1 <GlyphMark glyph=".." />0 <GlyphMark glyph=".#" />u
    <span>{{ t('substitutionHelp') }}</span>
  </p>
  <p v-if="stages.length === 0" class="muted">{{ t('noRules') }}</p>
  <div v-for="{ zones, carried, width, columns, fired } in stages.slice(0, STAGES_SHOWN)" :key="zones[0]" class="stage">
    <h3>
      {{ zones.join(', ') }} <RowChip :carried />
      <span v-if="width > COLUMNS_SHOWN" class="small muted">{{ t('lowestDigits', { count: COLUMNS_SHOWN }) }}</span>
    </h3>
    <div class="image" role="img" :aria-label="columns.map(({ rule }) => rule?.name ?? '–').join(' ')">
      <div class="column small muted">
        <span v-for="(_, index) in columns[0].pattern" :key="index">{{ t(index ? 'control' : 'main') }}</span>
        <span>{{ t('rule') }}</span>
        <span v-for="zone in zones" :key="zone">{{ zone }}</span>
      </div>
      <div v-for="({ pattern, rule, replacement }, place) in columns" :key="place" class="column">
        <GlyphMark v-for="(glyph, index) in pattern" :key="index" :glyph />
        <span class="name">{{ rule?.name }}</span>
        <GlyphMark v-for="(glyph, index) in replacement" :key="index" :glyph />
      </div>
    </div>
    <ul :aria-label="t('fired')">
      <li v-for="{ name, pattern, replacement } in fired" :key="name" class="small">
        {{ name }} <GlyphMark v-for="(glyph, index) in pattern" :key="index" :glyph /> →
        <GlyphMark v-for="(glyph, index) in replacement" :key="index" :glyph />
      </li>
    </ul>
  </div>
  <p v-if="stages.length > STAGES_SHOWN" class="small muted">
    {{ t('moreZones', { count: stages.length - STAGES_SHOWN }) }}
  </p>
</template>

<style scoped>
.key,
.image,
ul,
li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-1);
}
.key {
  flex-wrap: nowrap;
}
.key span:last-child {
  margin-left: var(--space-2);
}
.stage {
  display: grid;
  gap: var(--space-1);
  margin-top: var(--space-2);
}
.image {
  gap: var(--space-3) 0;
}
.column {
  display: grid;
  grid-auto-rows: 19px;
  place-items: center;
  min-width: 19px;
}
.column:first-child {
  justify-items: start;
  width: 50px;
}
.name {
  font-size: 9.5px;
}
ul {
  padding: 0;
}
li {
  gap: 3px;
  padding: 2px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
