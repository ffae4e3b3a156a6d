import { shallowRef, watch, type ShallowRef } from 'vue'

/**
 * The latest answer to a question that keeps changing. One is asked at a time, and those that came and went meanwhile
 * are never asked.
 */
export function useLatest<Question, Answer>(
  question: () => Question,
  ask: (question: Question) => Promise<Answer>,
  fail: (error: unknown) => void,
): { answer: ShallowRef<Answer | undefined>; pending: ShallowRef<boolean> } {
  const answer = shallowRef<Answer>()
  const pending = shallowRef(false)
  let stale = false

  async function update(): Promise<void> {
    stale = true
    if (pending.value) return
    pending.value = true
    while (stale) {
      stale = false
      await ask(question()).then((given) => (answer.value = given), fail)
    }
    pending.value = false
  }
  watch(question, update, { immediate: true })
  return { answer, pending }
}
