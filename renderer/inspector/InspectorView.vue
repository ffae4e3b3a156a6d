<!-- Opens a job in the inspector, once it is done. -->
<script setup lang="ts">
import { Ban, Hourglass } from '@lucide/vue'
import { isUnfinished, useLiveJob } from '../api/live-job.ts'
import EmptyState from '../components/EmptyState.vue'
import JobProgress from '../components/JobProgress.vue'
import LoadFailure from '../components/LoadFailure.vue'
import JobInspector from './JobInspector.vue'
import { t } from './messages.ts'

const { id } = defineProps<{ id: number }>()

const { job, error } = useLiveJob(id)
</script>

<template>
  <JobInspector v-if="job?.status === 'done' && job.cycles" :job />
  <div v-else class="view">
    <h1>{{ job?.name ?? t('title') }}</h1>
    <LoadFailure v-if="error" :error />
    <EmptyState v-else-if="job && isUnfinished(job)" :icon="Hourglass" :title="t('waiting')">
      <JobProgress :job />
    </EmptyState>
    <EmptyState
      v-else-if="job"
      :icon="Ban"
      :title="t('noCycles')"
      :help="t(job.status === 'done' ? 'noCyclesEmpty' : 'noCyclesStopped')"
    >
      <RouterLink :to="`/jobs/${id}`">{{ t('toJob') }}</RouterLink>
    </EmptyState>
  </div>
</template>
