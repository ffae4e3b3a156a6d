<!-- A card with tabs. Each tab's content is the slot of its name. -->
<script setup lang="ts" generic="Name extends Parameters<typeof t>[0]">
import { computed, ref, useId } from 'vue'
import { t } from '../messages.ts'

const { tabs } = defineProps<{ tabs: readonly Name[]; counts?: Partial<Record<Name, number>> }>()

const id = useId()
const chosen = ref<string>()
const current = computed(() => tabs.find((name) => name === chosen.value) ?? tabs[0])

function move(by: number) {
  chosen.value = tabs.at((tabs.indexOf(current.value) + by) % tabs.length)
  document.getElementById(`${id}-${chosen.value}`)!.focus()
}
</script>

<template>
  <section class="card panel">
    <header role="tablist" @keydown.left.prevent="move(-1)" @keydown.right.prevent="move(1)">
      <button
        v-for="name in tabs"
        :id="`${id}-${name}`"
        :key="name"
        role="tab"
        :aria-selected="name === current"
        :tabindex="name === current ? 0 : -1"
        @click="chosen = name"
      >
        {{ t(name) }} <span v-if="counts?.[name]" class="chip">{{ counts[name] }}</span>
      </button>
    </header>
    <div :key="current" class="body" role="tabpanel" tabindex="0" :aria-labelledby="`${id}-${current}`">
      <slot :name="current" />
    </div>
  </section>
</template>

<style scoped>
.panel > header {
  gap: var(--space-4);
  margin-bottom: 6px;
  border-bottom: 1px solid var(--border);
}
button {
  height: 100%;
  padding: 0;
  border: 0;
  background: none;
  color: var(--muted);
  font-weight: 620;
  white-space: nowrap;
  cursor: pointer;
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
