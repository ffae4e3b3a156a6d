/** Does many chores on the workers, with their progress on the terminal, until they end or the user cancels. */
import type { ChoreInput, ChoreName, ChoreOutput } from '../service/chores.ts'
import type { Crew } from '../service/crew.ts'
import { onInterrupt } from './failure.ts'
import { progressBar, showLine } from './progress.ts'

/** The outputs in order, or nothing if it was cancelled. `things` is what the progress counts. */
export async function gather<Name extends ChoreName>(
  crew: Crew,
  name: Name,
  inputs: ChoreInput<Name>[],
  things: string,
): Promise<ChoreOutput<Name>[] | undefined> {
  const stop = new AbortController()
  const stopListening = onInterrupt(() => stop.abort())
  let done = 0
  const hide = showLine(
    () => `${progressBar(done / inputs.length)} ${done} of ${inputs.length} ${things}; Ctrl+C cancels`,
  )
  try {
    return await crew.all(name, inputs, stop.signal, () => done++)
  } catch (error) {
    if (stop.signal.aborted) return undefined
    throw error
  } finally {
    hide()
    stopListening()
  }
}
