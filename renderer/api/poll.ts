import { promiseTimeout, until, useDocumentVisibility } from '@vueuse/core'
import { onScopeDispose } from 'vue'

/**
 * Asks again and again, one question at a time, while the view is open and the window in sight. `ask` returns the
 * milliseconds to wait before the next time, or nothing to stop.
 */
export function usePoll(ask: () => Promise<number | undefined>): void {
  const visibility = useDocumentVisibility()
  let open = true
  onScopeDispose(() => (open = false))

  async function poll() {
    while (open) {
      const pause = await ask()
      if (pause === undefined) return
      await promiseTimeout(pause)
      await until(visibility).toBe('visible')
    }
  }
  void poll()
}
