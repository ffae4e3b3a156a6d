import { useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'

/** Starts each new view at its top, with the keyboard's focus in it, as a page that has just loaded would. */
export function useViewFocus(name: string): void {
  const main = useTemplateRef<HTMLElement>(name)
  const route = useRoute()
  watch(
    () => route.path,
    () => {
      main.value?.scrollTo(0, 0)
      main.value?.focus()
    },
  )
}
