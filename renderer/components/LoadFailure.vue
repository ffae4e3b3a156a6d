<!-- Stands in for a job, or a list, that could not be fetched. -->
<script setup lang="ts">
import { SearchX, Unplug } from '@lucide/vue'
import { ServiceError } from '../api/request.ts'
import { errorText } from '../i18n/error-text.ts'
import EmptyState from './EmptyState.vue'
import { t } from './messages.ts'

defineProps<{ error: unknown }>()
</script>

<template>
  <EmptyState
    v-if="error instanceof ServiceError && error.status === 404"
    :icon="SearchX"
    :title="t('missing')"
    :help="t('missingHelp')"
  >
    <RouterLink to="/history">{{ t('toHistory') }}</RouterLink>
  </EmptyState>
  <EmptyState v-else :icon="Unplug" :title="t('notLoaded')" :help="errorText(error)" />
</template>
