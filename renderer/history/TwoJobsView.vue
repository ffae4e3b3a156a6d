<!-- Two jobs side by side: /history/compare?a=1&b=2. -->
<script setup lang="ts">
import { ArrowLeftRight, Columns2 } from '@lucide/vue'
import { computed } from 'vue'
import { useRoute } from 'vue-router'
import EmptyState from '../components/EmptyState.vue'
import LinkButton from '../components/LinkButton.vue'
import JobPair from './JobPair.vue'
import { t } from './messages.ts'

const route = useRoute()
const ids = computed(() => [route.query.a, route.query.b].filter((id) => /^\d+$/.test(String(id))).map(Number))
</script>

<template>
  <div class="view">
    <header class="toolbar">
      <h1>{{ t('twoJobs') }}</h1>
      <LinkButton v-if="ids.length === 2" class="push" :to="{ query: { a: ids[1], b: ids[0] } }">
        <template #icon><ArrowLeftRight :size="15" /></template>{{ t('swap') }}
      </LinkButton>
    </header>
    <JobPair v-if="ids.length === 2" :key="ids.join()" :ids="ids" />
    <EmptyState v-else class="card" :icon="Columns2" :title="t('chooseTwo')" :help="t('compareHelp')">
      <LinkButton to="/history">{{ t('history') }}</LinkButton>
    </EmptyState>
  </div>
</template>
