<!-- Named figures, one to a line. -->
<script setup lang="ts">
export interface Fact {
  label: string
  text: string
  /** The amount behind the text, where two can be compared. */
  amount?: number
  note?: string
}

defineProps<{ facts: readonly Fact[] }>()
</script>

<template>
  <dl>
    <div v-for="{ label, text } in facts" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
div {
  display: flex;
  justify-content: space-between;
  gap: var(--space-4);
  padding: var(--space-1) 0;
}
div + div {
  border-top: 1px solid var(--border);
}
dd {
  font-variant-numeric: tabular-nums;
  font-weight: 550;
  text-align: right;
}
</style>
