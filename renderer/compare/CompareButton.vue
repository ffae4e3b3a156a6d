<!-- Takes a task from another view to the Compare view. `text` gives its task file. -->
<script setup lang="ts">
import { ChartScatter } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { useRouter } from 'vue-router'
import { useAttempt } from '../components/attempt.ts'
import { t } from './messages.ts'

const { text } = defineProps<{ text: () => Promise<string> }>()

const [router, attempt] = [useRouter(), useAttempt()]

const compare = () =>
  attempt(async () => {
    const { useComparison } = await import('./comparison.ts')
    await useComparison().start({ text: await text() })
    await router.push('/compare')
  })
</script>

<template>
  <NButton @click="compare">
    <template #icon><ChartScatter :size="15" /></template>{{ t('compareMethods') }}
  </NButton>
</template>
