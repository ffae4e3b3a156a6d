<!-- A digit as Hwang and Louri (1989) draw it: two pixels, one above the other. -->
<script setup lang="ts">
import type { Glyph } from '#core/units/substitution-rules.ts'

defineProps<{ glyph: Glyph }>()
</script>

<template>
  <span class="glyph"><i :class="{ one: glyph[0] === '#' }" /><i :class="{ u: glyph[1] === '#' }" /></span>
</template>

<style scoped>
.glyph {
  display: grid;
  gap: 1px;
}
i {
  width: 11px;
  height: 7px;
  background: var(--border);
}
.one {
  background: var(--digit-one);
}
.u {
  background: var(--digit-u);
}
</style>
