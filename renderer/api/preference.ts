import { ref, watch, type Ref } from 'vue'
import { api } from './client.ts'

/** A choice that is kept in the store. The browser's own storage belongs to a port, which changes between starts. */
export function usePreference<Choice extends string>(key: string, choices: readonly Choice[], initial = choices[0]) {
  const choice = ref(initial) as Ref<Choice>
  // Without the service, the choice still holds until the window closes.
  const loaded = api
    .preference(key)
    .catch(() => '')
    .then((stored) => {
      choice.value = choices.find((known) => known === stored) ?? initial
      watch(choice, (value) => api.setPreference(key, value).catch(() => {}))
    })
  return { choice, loaded }
}
