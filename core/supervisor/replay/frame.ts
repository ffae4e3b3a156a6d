/**
 * The machine at one tick, as plain data for a view.
 *
 * A zone shows the operation that it completed last, for one cycle; then it is dark. So a frame depends on its tick
 * alone, however that tick was reached.
 */
import type { Msd } from '../../digits/msd.ts'
import { cycleOf, tickOf, TICKS_PER_CYCLE, type Zone } from '../../processor/unit.ts'
import type { LogEntry, LogEvent } from '../../task/log.ts'
import { rulesOf, type Rule } from '../../units/substitution-rules.ts'
import type { BlockReplay, ReplayedResult, Step } from './block-replay.ts'
import { carriedBy, Playback, rowsBetween, type Carried, type Operation, type Runner } from './playback.ts'
import type { Replay } from './replay.ts'

/** A playback serves this many ticks, and is stepped on rather than sought afresh for a frame this near. */
const PLAYED_AHEAD = 4096
const NEAR = 128
const ITEMS_SHOWN = 64
const RESULTS_SHOWN = 32
/** The results of blocks that have ended stay in view only where they are quick to get again. */
const EARLIER_BLOCKS = 8
const SMALL_BLOCK_BYTES = 1024

/** The logged events that a frame tells in its own fields, for all steps and not only the first few. */
const RETOLD: readonly LogEvent[] = ['reconfigured', 'streamed', 'elided']

export interface ZoneFrame extends Zone {
  first: number
  /** The substitution rules that its operator was made from. */
  rules?: readonly Rule[]
  work?: Pick<Operation, 'carried' | 'main' | 'control' | 'outputs'>
}

export interface QueueFrame {
  name: string
  length: number
  /** Its first items, in the order they will be taken. */
  items: { name: string; carried: Carried; digits: Msd }[]
}

export interface TaskFrame {
  task: number
  unit: string
  line?: string
  zones: ZoneFrame[]
  queues: QueueFrame[]
  /** What happened in this cycle. */
  reconfigured: boolean
  entered?: Carried
  left: number
}

export interface ShownResult extends ReplayedResult {
  operands: string[]
}

export interface Frame {
  tick: number
  /** The tasks at work, in file order. */
  tasks: TaskFrame[]
  /** The latest results, newest first. */
  results: ShownResult[]
  log: LogEntry[]
}

export class Frames {
  private readonly replay: Replay
  private playback?: Playback
  /** The operations of the last two ticks played. */
  private recent: Operation[] = []

  constructor(replay: Replay) {
    this.replay = replay
  }

  /** Ask for one frame at a time. */
  async at(tick: number): Promise<Frame> {
    const { replay } = this
    const playback = await this.playTo(tick)
    const cycle = cycleOf(tick)
    const cycleStart = Math.max(0, tickOf(cycle))
    // Before the first cycle, the zones are shown as they are about to be configured.
    const stretches = replay.between(cycleStart, Math.max(1, tick))
    const held = new Map(playback.blocks.map((block) => [block.stretch, block]))
    const blocks = await Promise.all(stretches.map((stretch) => held.get(stretch) ?? replay.block(stretch)))

    const tasks: TaskFrame[] = []
    for (const task of new Set(stretches.map((stretch) => stretch.task).sort((x, y) => x - y))) {
      const own = blocks.filter((block) => block.stretch.task === task)
      const newest = own.at(-1)!
      const step = newest.stepAt(tick)
      if (!step) continue
      const begins = step.startTick >= cycleStart && step.startTick < tick
      const entering = rowsBetween(step, tick, tick)[1] - 1
      const entered = entering >= 0 && step.startTick + entering * step.unit.interval >= cycleStart
      tasks.push({
        task,
        unit: step.unit.name,
        line: step.line,
        zones: this.zones(task, step),
        queues: queuesOf(
          step,
          playback.runners.filter((runner) => runner.block.stretch.task === task),
        ),
        reconfigured: begins && (await replay.reconfigures(newest, step)),
        entered: entered ? carriedBy(newest, step, entering) : undefined,
        left: own.reduce((sum, block) => sum + block.leaving(cycleStart, tick).length, 0),
      })
    }
    const earlier = replay.stretches.filter(
      ({ endTick, order }) => endTick <= cycleStart && order.block.size <= SMALL_BLOCK_BYTES,
    )
    for (const stretch of earlier.sort((x, y) => x.endTick - y.endTick).slice(-EARLIER_BLOCKS))
      blocks.push(await replay.block(stretch))
    const log = replay.report.log.filter((entry) => entry.cycle === cycle && !RETOLD.includes(entry.event))
    return { tick, tasks, results: latestResults(blocks, tick), log }
  }

  private async playTo(tick: number): Promise<Playback> {
    let { playback } = this
    if (!playback || tick < playback.tick || tick > Math.min(playback.to, playback.tick + NEAR)) {
      playback = new Playback(this.replay, Math.max(0, tick - TICKS_PER_CYCLE), tick + PLAYED_AHEAD)
      this.recent = []
    }
    // A playback that fails on the way is not used again.
    this.playback = undefined
    const shown = tick - TICKS_PER_CYCLE
    this.recent = this.recent.filter((operation) => operation.endTick > shown)
    while (playback.tick < tick) {
      await playback.advance()
      if (playback.tick > shown) this.recent.push(...playback.operations())
    }
    return (this.playback = playback)
  }

  private zones(task: number, { unit, firsts }: Step): ZoneFrame[] {
    const own = this.recent.filter((operation) => operation.task === task && operation.step.unit.name === unit.name)
    const latest = new Map(own.map((operation) => [operation.first, operation]))
    return unit.zones.map((zone, index) => {
      const frame = { ...zone, first: firsts[index], rules: rulesOf(zone.operator) }
      const operation = latest.get(frame.first)
      if (operation?.zone.width !== zone.width) return frame
      const { carried, main, control, outputs } = operation
      return { ...frame, work: { carried, main, control, outputs } }
    })
  }
}

/** An item waits from the tick it is decoded until its zone latches it. */
function queuesOf({ unit }: Step, runners: readonly Runner[]): QueueFrame[] {
  const names = new Set(unit.items.flatMap((item) => item.queues))
  const queues = new Map([...names].map((name): [string, QueueFrame] => [name, { name, length: 0, items: [] }]))
  for (const { block, step, stepper, firstRow } of runners) {
    for (const flight of stepper.flights) {
      const carried = carriedBy(block, step, firstRow + flight.row)
      const waiting = step.unit.items.filter(({ wire, taken }) => wire.ready <= flight.age && flight.age <= taken)
      for (const { queues: choices, name, wire } of waiting.sort((x, y) => x.taken - y.taken)) {
        const queue = queues.get(choices[carried.index % choices.length])
        if (queue && queue.length++ < ITEMS_SHOWN)
          queue.items.push({ name, carried, digits: stepper.read(wire, flight) })
      }
    }
  }
  return [...queues.values()]
}

function latestResults(blocks: readonly BlockReplay[], tick: number): ShownResult[] {
  return blocks
    .flatMap((block) => Array.from(block.leaving(0, tick).subarray(-RESULTS_SHOWN), (row) => ({ block, row })))
    .sort((x, y) => y.block.tickOf(y.row) - x.block.tickOf(x.row))
    .slice(0, RESULTS_SHOWN)
    .map(({ block, row }) => ({ ...block.result(row), operands: block.operands(row) }))
}
