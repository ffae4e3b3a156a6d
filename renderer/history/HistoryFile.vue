<!-- The whole history as one file, out and in. -->
<script setup lang="ts">
import { Download, Upload } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { NButton, useMessage } from 'naive-ui'
import { ref } from 'vue'
import { api } from '../api/client.ts'
import { download } from '../api/download.ts'
import { useAttempt } from '../components/attempt.ts'
import { formatCount } from '../i18n/catalogue.ts'
import { t } from './messages.ts'

const emit = defineEmits<{ imported: [] }>()

const [attempt, message] = [useAttempt(), useMessage()]
const importing = ref(false)
const { open, onChange } = useFileDialog({ multiple: false, reset: true })

onChange(async (files) => {
  const file = files?.item(0)
  if (!file) return
  importing.value = true
  await attempt(async () => {
    const { added, present } = await api.importHistory(file)
    message.success(t('imported', { added: formatCount(added), present: formatCount(present) }))
    emit('imported')
  })
  importing.value = false
})
</script>

<template>
  <div class="toolbar">
    <NButton :title="t('importHelp')" :loading="importing" @click="open()">
      <template #icon><Upload :size="15" /></template>{{ t('import') }}
    </NButton>
    <NButton :title="t('exportHelp')" @click="attempt(() => download('/history'))">
      <template #icon><Download :size="15" /></template>{{ t('export') }}
    </NButton>
  </div>
</template>
