<!-- Says that the service has gone, and watches for its return. -->
<script setup lang="ts">
import { Unplug } from '@lucide/vue'
import { useTimeoutPoll } from '@vueuse/core'
import { api } from '../api/client.ts'
import { reachable } from '../api/request.ts'
import { t } from './messages.ts'

useTimeoutPoll(async () => {
  if (!reachable.value) await api.queue().catch(() => {})
}, 2000)
</script>

<template>
  <p v-if="!reachable" role="alert">
    <Unplug :size="16" />
    <strong>{{ t('unreachable') }}</strong>
    {{ t('unreachableHelp') }}
  </p>
</template>

<style scoped>
p {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--border);
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
