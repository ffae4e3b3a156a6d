<!-- One digit as light, centred on the origin of an SVG. -->
<script setup lang="ts">
defineProps<{ digit: string }>()

const COLOURS: Record<string, string> = { 1: 'var(--digit-one)', 0: 'var(--border-strong)', u: 'var(--digit-u)' }
</script>

<template>
  <g :stroke="COLOURS[digit]" stroke-linecap="round">
    <circle r="12" :fill="digit === '0' ? 'var(--sunken)' : 'var(--surface)'" />
    <path
      v-if="digit !== '0'"
      d="M0-8v16M-5-5v10M5-5v10"
      stroke-width="2.4"
      :transform="`rotate(${digit === 'u' ? 90 : 0})`"
    />
  </g>
</template>
