<!-- Edits a job's name in place. Enter, or leaving the field, keeps the new name; Escape drops it. -->
<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'
import { t } from './messages.ts'

const { name } = defineProps<{ name: string }>()
/** `renamed` is left out where the name is to stay. */
const emit = defineEmits<{ done: [renamed?: string] }>()

const text = ref(name)
const field = useTemplateRef('field')
onMounted(() => field.value!.select())

let ended = false
function end(keep: boolean) {
  if (ended) return
  ended = true
  const renamed = text.value.trim()
  emit('done', keep && renamed !== '' && renamed !== name ? renamed : undefined)
}

function onKey(event: KeyboardEvent) {
  // While Chinese is being composed, these keys belong to the input method.
  if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return
  event.preventDefault()
  end(event.key === 'Enter')
}
</script>

<template>
  <input
    ref="field"
    v-model="text"
    class="field"
    maxlength="1000"
    :aria-label="t('name')"
    @keydown.stop="onKey"
    @blur="end(true)"
  />
</template>
