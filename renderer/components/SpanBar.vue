<!-- A run of bits, cycles or digits, from `first` to `last`, with coloured spans on it. -->
<script setup lang="ts">
export interface Span {
  first: number
  last: number
  /** Without one, the span is hatched, and what lies under it shows through. */
  colour?: string
  /** Shown where there is room. */
  label?: string
  title?: string
  /** A mark along the foot of the other spans, which is seen however narrow it is. */
  marked?: boolean
}

const { first, last, spans, mirrored } = defineProps<{
  first: number
  last: number
  spans: readonly Span[]
  /** What the picture says, for those who cannot see it. */
  label: string
  /** Puts `first` on the right, as the lowest digit of a number is. */
  mirrored?: boolean
}>()

const share = (count: number) => `${(100 * count) / (last - first + 1)}%`
const place = (span: Span) => ({
  [mirrored ? 'right' : 'left']: share(span.first - first),
  width: share(span.last - span.first + 1),
  backgroundColor: span.colour,
})
</script>

<template>
  <div class="bar" role="img" :aria-label="label">
    <div
      v-for="(span, index) in spans"
      :key="index"
      class="span"
      :class="{ hatched: !span.colour, marked: span.marked }"
      :style="place(span)"
      :title="span.title ?? span.label"
    >
      <span v-if="span.label">{{ span.label }}</span>
    </div>
  </div>
</template>

<style scoped>
.bar {
  position: relative;
  width: 100%;
  height: var(--bar-height, 20px);
  overflow: hidden;
  border-radius: 4px;
  outline: 1px solid var(--border);
  background: var(--sunken);
}
.span {
  position: absolute;
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  min-width: 2px;
  height: 100%;
  overflow: hidden;
  box-shadow: inset -1px 0 var(--surface);
  color: var(--on-zone);
  font-size: 11px;
  font-weight: 550;
  line-height: var(--bar-height, 20px);
  white-space: nowrap;
}
/* A label that does not fit wraps under this, out of sight. Half a label could be misread. */
.span::before {
  width: 1px;
  height: 100%;
  content: '';
}
.hatched {
  background-image: repeating-linear-gradient(135deg, var(--on-zone) 0 1px, transparent 1px 5px);
  box-shadow: none;
  opacity: 0.4;
}
.marked {
  bottom: 0;
  min-width: 4px;
  height: 30%;
  box-shadow: 0 0 0 1px var(--surface);
}
</style>
