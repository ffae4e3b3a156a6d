/** Replays a finished job from the store, as a trace file. */
import { setImmediate } from 'node:timers/promises'
import { Replay } from '#core/supervisor/replay/replay.ts'
import { writeTrace, type CycleRange, type TraceFormat } from '#core/supervisor/replay/trace.ts'
import type { JobReport, RunReport } from '#core/task/report.ts'
import { toUtf8 } from '#core/task/text.ts'
import type { Store } from '../store/store.ts'

export async function* storedTrace(
  { history, sources, blocks }: Store,
  job: JobReport,
  format: TraceFormat,
  range: CycleRange,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const source = history.sourceOf(job.id)
  const recording = { report: job as RunReport, outline: sources.outline(source), blocks: blocks.spans(job.id) }
  const replay = new Replay(recording, async (offset, size) => sources.read(source, offset, size))
  for await (const piece of writeTrace(replay, job.name, format, range)) {
    // A trace may take minutes, and meanwhile there are other requests and signals to answer.
    yield await setImmediate(toUtf8(piece), { signal })
  }
}
