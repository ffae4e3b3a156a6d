<!-- Takes a file dropped anywhere in the window to the Submit view. -->
<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import { droppedFile } from './dropped-file.ts'
import { t } from './messages.ts'

const router = useRouter()
/** Every element that a drag crosses reports its own entering and leaving. */
const depth = ref(0)

/** Listens first, since the editor would paste a dropped file's bytes into its text. */
function onFiles(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle?: (files: FileList) => void) {
  const listener = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    event.stopPropagation()
    handle?.(event.dataTransfer.files)
  }
  useEventListener(window, type, listener, { capture: true })
}

onFiles('dragenter', () => depth.value++)
onFiles('dragover')
onFiles('dragleave', () => (depth.value = Math.max(0, depth.value - 1)))
onFiles('drop', ([file]) => {
  depth.value = 0
  droppedFile.value = file
  if (file) void router.push('/submit')
})
</script>

<template>
  <div v-if="depth > 0" class="drop">
    <FileUp :size="36" :stroke-width="1.5" />
    <strong>{{ t('drop') }}</strong>
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 100;
  inset: var(--space-3);
  display: grid;
  place-content: center;
  justify-items: center;
  gap: var(--space-3);
  border: 2px dashed var(--accent);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent);
  font-size: 16px;
  pointer-events: none;
}
</style>
