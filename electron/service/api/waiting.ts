/** Lets a request wait for a job to end, so that clients need not ask again and again. */
import { setTimeout } from 'node:timers/promises'
import type { Workbench } from '../workbench.ts'

const LOOK_EVERY_MS = 100

const pause = (ms: number) => setTimeout(ms, undefined, { ref: false })

export async function waitForEnd(workbench: Workbench, id: number, seconds: number, gone: AbortSignal): Promise<void> {
  const { queue, store } = workbench
  const deadline = Date.now() + 1000 * seconds
  await Promise.race([queue.ended(id), pause(1000 * seconds)])
  // Only the store tells of a job that another program runs, and that program may die.
  while (!gone.aborted && Date.now() < deadline && !store.history.summary(id).finishedAt) {
    store.recover()
    await pause(LOOK_EVERY_MS)
  }
}
