<!-- The form's settings: the job, and the machine that it runs on. -->
<script setup lang="ts">
import { SETTINGS, valueOf, type Form } from './form.ts'
import FormField from './FormField.vue'
import { settingText, t } from './messages.ts'

defineProps<{ invalidKey?: string }>()
const form = defineModel<Form>({ required: true })

const WIDE = ['name', 'fault']
</script>

<template>
  <section class="card padded" aria-labelledby="settings">
    <h2 id="settings">{{ t('settings') }}</h2>
    <div class="fields">
      <FormField
        v-for="setting in SETTINGS"
        :key="setting.name"
        :class="{ wide: WIDE.includes(setting.name) }"
        :title="settingText(setting.name).help"
        :label="settingText(setting.name).label"
        :value="valueOf(form, setting)"
        :choices="setting.choices"
        :placeholder="settingText(setting.name).unset"
        :invalid="invalidKey === setting.name"
        @change="form.values[setting.name] = $event"
      />
    </div>
  </section>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2) var(--space-3);
}
.wide {
  grid-column: span 2;
}
</style>
