<!-- A link to a view that looks like a button, and takes a button's props. -->
<script setup lang="ts">
import { NButton } from 'naive-ui'
import type { RouteLocationRaw } from 'vue-router'

defineOptions({ inheritAttrs: false })
defineProps<{ to: RouteLocationRaw }>()
</script>

<template>
  <RouterLink v-slot="{ href, navigate }" custom :to="to">
    <NButton v-bind="$attrs" tag="a" :href="href" @click="navigate">
      <template v-if="$slots.icon" #icon><slot name="icon" /></template>
      <slot />
    </NButton>
  </RouterLink>
</template>
