<script setup lang="ts">
import { Check, Copy } from '@lucide/vue'
import { useClipboard } from '@vueuse/core'
import IconButton from './IconButton.vue'
import { t } from './messages.ts'

defineProps<{ text: string; what: string }>()

const { copy, copied } = useClipboard({ legacy: true })
</script>

<template>
  <IconButton :icon="copied ? Check : Copy" :label="copied ? t('copied') : t('copy', { what })" @click="copy(text)" />
</template>
