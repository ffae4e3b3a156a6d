/** The replay of one job, on a thread of its own, so that no seek and no search holds up the page. */
import { expose } from 'comlink'
import { findStop, firstWrongTick, type Breakpoint } from '#core/supervisor/replay/breakpoints.ts'
import { Frames, type Frame } from '#core/supervisor/replay/frame.ts'
import { record, type ReadSource, type Recording } from '#core/supervisor/replay/recording.ts'
import { Replay } from '#core/supervisor/replay/replay.ts'
import { chartOf, stepsOf, type StepList } from '#core/supervisor/replay/timetable.ts'
import type { RunReport } from '#core/task/report.ts'
import type { Fault } from '#core/task/settings.ts'

/** A search reports back this often, so that it shows its progress and can be stopped. */
const SEARCH_MS = 60

export interface Look {
  frame: Frame
  steps?: StepList
  /** While other bits are stuck than in the stored job: the stored value of each of the frame's wrong results. */
  stored: (string | undefined)[]
}

export class Desk {
  private readonly recording: Recording
  private readonly read: ReadSource
  private readonly original: Replay
  private replay: Replay
  private frames: Frames
  private attempt = 0

  constructor(recording: Recording, read: ReadSource) {
    this.recording = recording
    this.read = read
    this.replay = this.original = new Replay(recording, read)
    this.frames = new Frames(this.replay)
  }

  async look(tick: number, task: number): Promise<Look> {
    const { replay, original } = this
    const frame = await this.frames.at(tick)
    const stored = []
    for (const { task, row, verified } of frame.results)
      stored.push(verified || replay === original ? undefined : (await original.result(task, row))?.value)
    return { frame, stored, steps: await stepsOf(replay, task, tick) }
  }

  chart(tasks: number[], from: number, to: number) {
    return chartOf(this.replay, tasks, from, to)
  }

  result(task: number, row: number) {
    return this.replay.result(task, row)
  }

  firstWrongTick() {
    return firstWrongTick(this.replay)
  }

  /** Goes from one tick toward another, until a breakpoint or until its time is up. */
  async search(
    breakpoints: Breakpoint[],
    from: number,
    to: number,
  ): Promise<{ tick: number; breakpoint?: Breakpoint }> {
    const deadline = performance.now() + SEARCH_MS
    let tick = from
    for (let stride = 64; tick < to && performance.now() < deadline; stride *= 2) {
      const next = Math.min(to, tick + stride)
      const stop = await findStop(this.replay, breakpoints, tick, next)
      if (stop) return stop
      tick = next
    }
    return { tick }
  }

  /** Runs the job again with these faults, or goes back to the stored job. Gives nothing if a later call overtook it. */
  async tryFaults(faults?: Fault[]): Promise<RunReport | undefined> {
    const { outline, report } = this.recording
    const attempt = ++this.attempt
    const read: ReadSource = (...range) => (attempt === this.attempt ? this.read(...range) : Promise.reject())
    const tried = faults && record(outline, read, { allocation: report.allocation, faults })
    const recording = await tried?.catch((error) => (attempt === this.attempt ? Promise.reject(error) : undefined))
    if (attempt !== this.attempt) return undefined
    this.replay = recording ? new Replay(recording, this.read) : this.original
    this.frames = new Frames(this.replay)
    return this.replay.report
  }
}

expose(Desk)
