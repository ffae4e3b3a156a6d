/**
 * The stepping engine: runs any unit on a processor, one tick at a time.
 *
 * Steppers on different bits of one processor may be ticked in turn; that is tasks running together.
 */
import { Column } from '../digits/column.ts'
import type { Msd } from '../digits/msd.ts'
import { blankPlanes, copyDigits, digitAt, fillDigits, pairsFor, type Planes } from '../digits/planes.ts'
import type { Processor } from './processor.ts'
import type { Burst, Feed, Unit } from './unit.ts'
import type { Wire } from './wire.ts'

/** A row on its way through the unit. */
export interface Flight {
  row: number
  /** The ticks since it entered. */
  age: number
  /** Its operands, and every zone output decoded for it so far. */
  registers: Planes
}

export class Stepper implements Burst {
  readonly unit: Unit
  readonly outputs: Column[]
  readonly ticks: Float64Array
  /** The rows that took part in the last tick, oldest first. */
  readonly flights: Flight[] = []
  /** The ticks done. */
  clock: number

  private readonly processor: Processor
  private readonly firsts: readonly number[]
  private readonly operands: readonly Column[]
  /** The feeds that start, and that end, at each age. */
  private readonly starting: Feed[][]
  private readonly ending: Feed[][]
  /** Where each signal lies in a row's registers. */
  private readonly addresses: number[]
  private readonly registerDigits: number
  private readonly spareRegisters: Planes[] = []
  private nextRow: number
  private untilEntry = 0

  /**
   * Configures the unit's zones at the bits `firsts`. Rows do not affect each other, so a replay may skip to any
   * `firstRow`.
   */
  constructor(processor: Processor, unit: Unit, firsts: readonly number[], operands: readonly Column[], firstRow = 0) {
    this.processor = processor
    this.unit = unit
    this.firsts = firsts
    this.operands = operands
    this.nextRow = firstRow
    this.clock = firstRow * unit.interval
    this.outputs = unit.outputs.map(({ width }) => new Column(operands[0].rows, width))
    this.ticks = new Float64Array(operands[0].rows)

    const length = unit.feeds.reduce((latest, feed) => Math.max(latest, feed.end), 0) + 1
    this.starting = Array.from({ length }, () => [])
    this.ending = Array.from({ length }, () => [])
    for (const feed of unit.feeds) {
      this.starting[feed.start].push(feed)
      this.ending[feed.end].push(feed)
    }
    let next = 0
    this.addresses = unit.signals.map((width) => (next += 32 * pairsFor(width)) - 32 * pairsFor(width))
    this.registerDigits = next
    unit.zones.forEach((zone, index) => processor.reconfigure(firsts[index], zone.width, zone.operator))
  }

  get done(): boolean {
    return this.nextRow === this.ticks.length && this.flights.every((flight) => this.hasLeft(flight))
  }

  /** One crystal response time: latch what starts now, then decode what ends. */
  tick(): void {
    const { flights } = this
    if (flights.length > 0 && this.hasLeft(flights[0])) this.spareRegisters.push(flights.shift()!.registers)
    if (this.untilEntry-- <= 0 && this.nextRow < this.ticks.length) this.admit()
    this.clock++
    for (const flight of flights) for (const feed of this.starting[flight.age]) this.latch(feed, flight)
    for (const flight of flights) {
      for (const feed of this.ending[++flight.age]) this.decode(feed, flight)
      if (this.hasLeft(flight)) this.deliver(flight)
    }
  }

  run(): Burst {
    while (!this.done) this.tick()
    return { outputs: this.outputs, ticks: this.ticks }
  }

  /** The feeds of a row that were under way during the last tick. */
  feedsOf({ age }: Flight): Feed[] {
    return [...(this.starting[age - 2] ?? []), ...this.starting[age - 1]].filter((feed) => feed.end >= age)
  }

  /** The digits on a wire, for a row that has them ready. */
  read(wire: Wire, flight: Flight, length = wire.width): Msd {
    const planes = blankPlanes(length)
    this.route(planes, 0, length, wire, flight)
    return { length, planes }
  }

  hasLeft({ age }: Flight): boolean {
    return age === this.ending.length - 1
  }

  private admit(): void {
    const row = this.nextRow++
    const registers = this.spareRegisters.pop() ?? blankPlanes(this.registerDigits)
    this.operands.forEach((operand, signal) => {
      const width = this.unit.signals[signal]
      const given = Math.min(width, operand.width)
      copyDigits(registers, this.addresses[signal], operand.planes, operand.address(row), given)
      fillDigits(registers, this.addresses[signal] + given, width - given, 0)
    })
    this.flights.push({ row, age: 0, registers })
    this.untilEntry = this.unit.interval - 1
  }

  private latch({ zone, main, control, held }: Feed, flight: Flight): void {
    const { width } = this.unit.zones[zone]
    this.route(this.processor.mainLatch, this.firsts[zone], width, main, flight)
    if (!held) this.route(this.processor.controlLatch, this.firsts[zone], width, control, flight)
  }

  private decode({ zone, signals }: Feed, { registers }: Flight): void {
    const { width } = this.unit.zones[zone]
    const first = this.firsts[zone]
    this.processor.operate(first, width)
    for (let port = 0; port < signals.length; port++) {
      copyDigits(registers, this.addresses[signals[port]], this.processor.outputs[port], first, width)
    }
  }

  private deliver(flight: Flight): void {
    this.unit.outputs.forEach(({ wire, width }, index) => {
      const output = this.outputs[index]
      this.route(output.planes, output.address(flight.row), width, wire, flight)
    })
    this.ticks[flight.row] = this.clock
  }

  /** Lays a wire's digits over `width` digits of `target`, from `first`. */
  private route(target: Planes, first: number, width: number, wire: Wire, { registers }: Flight): void {
    let filled = 0
    for (const { signal, from, length, at, spread } of wire.strands) {
      if (at > filled) fillDigits(target, first + filled, at - filled, 0)
      const source = this.addresses[signal] + from
      if (spread) fillDigits(target, first + at, length, digitAt(registers, source))
      else copyDigits(target, first + at, registers, source, length)
      filled = at + length
    }
    if (width > filled) fillDigits(target, first + filled, width - filled, 0)
  }
}
