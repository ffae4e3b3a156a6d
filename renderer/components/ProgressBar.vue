<script setup lang="ts">
import { computed } from 'vue'

const { share } = defineProps<{ share: number; text: string }>()

const percent = computed(() => Math.floor(100 * share))
</script>

<template>
  <div class="progress">
    <div class="track" role="progressbar" :aria-label="text" :aria-valuenow="percent">
      <div :style="{ width: `${percent}%` }" />
    </div>
    <span class="small muted">{{ text }}</span>
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  width: 100%;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.track {
  flex: 1;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.track div {
  height: 100%;
  background: var(--accent);
  transition: width 0.3s linear;
}
</style>
