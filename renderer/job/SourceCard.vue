<!-- The task file that a job ran, or as much of its start as is worth drawing. -->
<script setup lang="ts">
import { Download } from '@lucide/vue'
import { useAsyncState } from '@vueuse/core'
import type { JobSummary } from '#core/task/report.ts'
import { fromUtf8 } from '#core/task/text.ts'
import { api } from '../api/client.ts'
import { download } from '../api/download.ts'
import { useAttempt } from '../components/attempt.ts'
import CopyButton from '../components/CopyButton.vue'
import IconButton from '../components/IconButton.vue'
import { errorText } from '../i18n/error-text.ts'
import { t } from './messages.ts'

const { job } = defineProps<{ job: JobSummary }>()

const BYTES_SHOWN = 1 << 16
const NEW_LINE = 10

async function fetchStart() {
  const bytes = await api.source(job.id, { size: BYTES_SHOWN + 1 })
  const whole = bytes.length <= BYTES_SHOWN
  // Half a line would show a number that is not in the file.
  return { whole, text: fromUtf8(whole ? bytes : bytes.subarray(0, bytes.lastIndexOf(NEW_LINE) + 1)) }
}
const { state: source, error } = useAsyncState(fetchStart, undefined, { onError() {} })

const attempt = useAttempt()
const save = () => attempt(() => download(`/jobs/${job.id}/source`, {}, `${job.file.replace(/\.\w+$/, '')}.szg`))
</script>

<template>
  <section class="card padded">
    <div class="toolbar">
      <h2>{{ t('source') }}</h2>
      <span class="push" />
      <CopyButton v-if="source?.whole" :text="source.text" :what="t('source')" />
      <IconButton :icon="Download" :label="t('saveSource')" @click="save" />
    </div>
    <pre v-if="source" tabindex="0" role="group" :aria-label="t('source')">{{ source.text }}</pre>
    <p v-if="error" class="muted">{{ errorText(error) }}</p>
    <p v-if="source && !source.whole" class="small muted">{{ t('sourceGoesOn') }}</p>
  </section>
</template>

<style scoped>
.toolbar {
  margin: -3px 0;
}
pre {
  flex: 1;
  max-height: 380px;
  padding: var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--page);
}
</style>
