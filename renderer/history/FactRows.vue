<!-- Rows of two jobs' facts. Those that differ stand out. -->
<script setup lang="ts">
import type { Fact } from '../components/FactList.vue'
import { pairFacts } from './fact-pairs.ts'

defineProps<{ facts: Fact[][] }>()
</script>

<template>
  <tr v-for="{ label, texts, ratio } in pairFacts(facts)" :key="label">
    <th scope="row">{{ label }}</th>
    <td v-for="(text, side) in texts" :key="side">
      <strong v-if="texts[0] !== texts[1]">{{ text }}</strong>
      <span v-else class="muted">{{ text }}</span>
    </td>
    <td>{{ ratio }}</td>
  </tr>
</template>
