/** Where the stepping engine keeps a row's signals, and how they get from there to a latch. */
import { pairsFor, type Planes } from '../digits/planes.ts'
import type { Unit } from './unit.ts'
import type { Wire } from './wire.ts'

/**
 * A wire worked out for one place, as moves of four numbers: the word pair to write, the digits of it to keep, the
 * digits to take, and the address that lines up with its lowest digit. A digit to spread has its address inverted.
 */
export type Route = readonly number[]

/** The bits of a word from bit `low` up, for any `low`. */
const bitsFrom = (low: number) => (low <= 0 ? -1 : low < 32 ? -1 << low : 0)

export class RegisterLayout {
  /** Where each signal's lowest digit lies. */
  readonly addresses: Int32Array
  readonly digits: number

  /**
   * A zone's output lies in its word pairs as it does in the processor's, so it is decoded with no shift. No wire reads
   * the digits around it. A move may read the spare pair at either end.
   */
  constructor({ signals, feeds }: Unit, firsts: readonly number[]) {
    this.addresses = new Int32Array(signals.length)
    for (const feed of feeds) for (const signal of feed.signals) this.addresses[signal] = firsts[feed.zone] & 31
    let next = 32
    signals.forEach((width, signal) => {
      this.addresses[signal] += next
      next = 32 * pairsFor(this.addresses[signal] + width)
    })
    this.digits = next + 32
  }

  /** The route that lays a wire's digits over `width` digits of some planes, from `first`. */
  route({ strands }: Wire, first: number, width: number): Route {
    const moves: number[] = []
    const end = first + width
    for (let base = first & ~31, next = 0; base < end; base += 32) {
      const within = bitsFrom(first - base) & ~bitsFrom(end - base)
      let kept = ~within
      for (; next < strands.length && first + strands[next].at < base + 32; next++) {
        const { signal, from, length, at, spread } = strands[next]
        const low = first + at - base
        const source = this.addresses[signal] + from
        moves.push(base >> 4, kept, within & bitsFrom(low) & ~bitsFrom(low + length), spread ? ~source : source - low)
        kept = -1
        if (low + length > 32) break
      }
      if (kept !== -1) moves.push(base >> 4, kept, 0, 0)
    }
    return moves
  }
}

/** Makes a route's moves, `offset` words into the target. */
export function follow(route: Route, registers: Planes, target: Planes, offset = 0): void {
  for (let move = 0; move < route.length; move += 4) {
    const to = offset + route[move]
    const kept = route[move + 1]
    const taken = route[move + 2]
    const source = route[move + 3]
    let ones = 0
    let us = 0
    if (source < 0) {
      const word = (~source >> 5) << 1
      ones = (registers[word] << source) >> 31
      us = (registers[word + 1] << source) >> 31
    } else if (taken !== 0) {
      const word = (source >> 5) << 1
      ones = (registers[word] >>> source) | ((registers[word + 2] << 1) << ~source)
      us = (registers[word + 1] >>> source) | ((registers[word + 3] << 1) << ~source)
    }
    target[to] = (target[to] & kept) | (ones & taken)
    target[to + 1] = (target[to + 1] & kept) | (us & taken)
  }
}
