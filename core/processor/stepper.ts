/**
 * The stepping engine: runs any unit on a processor, one tick at a time.
 *
 * Steppers on different bits of one processor may be ticked in turn; that is tasks running together.
 */
import { Column } from '../digits/column.ts'
import type { Msd } from '../digits/msd.ts'
import { blankPlanes, copyDigits, fillDigits, type Planes } from '../digits/planes.ts'
import type { Processor } from './processor.ts'
import { follow, RegisterLayout, type Route } from './registers.ts'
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

/** A feed, with its zone's bits and the routes to that zone's latches. */
interface PlacedFeed {
  feed: Feed
  first: number
  width: number
  main: Route
  control: Route
  /** The word of a row's registers at which each output begins. */
  decodedAt: number[]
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
  private readonly operands: readonly Column[]
  /** The feeds that start, and that end, at each age. */
  private readonly starting: PlacedFeed[][]
  private readonly ending: PlacedFeed[][]
  private readonly layout: RegisterLayout
  private readonly deliveries: Route[]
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
    this.operands = operands
    this.nextRow = firstRow
    this.clock = firstRow * unit.interval
    this.outputs = unit.outputs.map(({ width }) => new Column(operands[0].rows, width))
    this.ticks = new Float64Array(operands[0].rows)

    const length = unit.feeds.reduce((latest, feed) => Math.max(latest, feed.end), 0) + 1
    this.starting = Array.from({ length }, () => [])
    this.ending = Array.from({ length }, () => [])
    this.layout = new RegisterLayout(unit, firsts)
    for (const feed of unit.feeds) {
      const [first, { width }] = [firsts[feed.zone], unit.zones[feed.zone]]
      const main = this.layout.route(feed.main, first, width)
      const control = feed.held ? [] : this.layout.route(feed.control, first, width)
      const decodedAt = feed.signals.map((signal) => 2 * (this.layout.addresses[signal] >> 5))
      const placed = { feed, first, width, main, control, decodedAt }
      this.starting[feed.start].push(placed)
      this.ending[feed.end].push(placed)
    }
    this.deliveries = unit.outputs.map(({ wire, width }) => this.layout.route(wire, 0, width))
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
    return [...(this.starting[age - 2] ?? []), ...this.starting[age - 1]]
      .map(({ feed }) => feed)
      .filter((feed) => feed.end >= age)
  }

  /** The digits on a wire, for a row that has them ready. */
  read(wire: Wire, flight: Flight, length = wire.width): Msd {
    const planes = blankPlanes(length)
    follow(this.layout.route(wire, 0, length), flight.registers, planes)
    return { length, planes }
  }

  hasLeft({ age }: Flight): boolean {
    return age === this.ending.length - 1
  }

  private admit(): void {
    const row = this.nextRow++
    const registers = this.spareRegisters.pop() ?? blankPlanes(this.layout.digits)
    this.operands.forEach((operand, signal) => {
      const width = this.unit.signals[signal]
      const given = Math.min(width, operand.width)
      copyDigits(registers, this.layout.addresses[signal], operand.planes, operand.address(row), given)
      fillDigits(registers, this.layout.addresses[signal] + given, width - given, 0)
    })
    this.flights.push({ row, age: 0, registers })
    this.untilEntry = this.unit.interval - 1
  }

  private latch({ main, control }: PlacedFeed, { registers }: Flight): void {
    follow(main, registers, this.processor.mainLatch)
    follow(control, registers, this.processor.controlLatch)
  }

  private decode({ first, width, decodedAt }: PlacedFeed, { registers }: Flight): void {
    for (let output = 0; output < decodedAt.length; output++) {
      this.processor.operate(first, width, output, registers, decodedAt[output])
    }
  }

  private deliver(flight: Flight): void {
    this.outputs.forEach(({ planes, pairs }, index) => {
      follow(this.deliveries[index], flight.registers, planes, 2 * pairs * flight.row)
    })
    this.ticks[flight.row] = this.clock
  }
}
