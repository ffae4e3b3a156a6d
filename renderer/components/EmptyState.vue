<!-- Stands where there is nothing to show, and says why and what to do. -->
<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon: Component; title: string; help?: string }>()
</script>

<template>
  <div class="empty">
    <component :is="icon" :size="28" :stroke-width="1.5" class="muted" />
    <h2>{{ title }}</h2>
    <p v-if="help" class="muted">{{ help }}</p>
    <div v-if="$slots.default" class="toolbar"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  align-content: center;
  justify-items: center;
  gap: var(--space-2);
  padding: var(--space-6) var(--space-5);
  text-align: center;
}
h2 {
  font-size: 15px;
}
p {
  max-width: 64ch;
  overflow-wrap: anywhere;
}
.toolbar {
  justify-content: center;
  width: min(100%, 520px);
  margin-top: var(--space-2);
}
</style>
