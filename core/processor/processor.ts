/**
 * The reconfigurable optical processor: three latches, and the light that leaves.
 *
 * Everything is held as bit planes and worked 32 processor bits at a time. The crystals are ideal: they switch
 * fully within one response time, and no light leaks between pixels.
 */
import { blankPlanes, fillDigits, maskOf, pairsFor, type Planes } from '../digits/planes.ts'
import type { Fault } from '../task/settings.ts'
import type { Operator } from './operator.ts'

// For every 32 bits, the reconfiguration latch has nine planes a pixel and then the plane of `split`. A pixel's
// planes are three triples, each for the states u, 0, 1: it opens for this main input; it emits V, or H, for this
// control input.
const PIXEL_PLANES = 9
const SPLIT = 3 * PIXEL_PLANES
const LATCH_PLANES = SPLIT + 1

export class Processor {
  readonly bits: number
  readonly mainLatch: Planes
  readonly controlLatch: Planes
  /** The decoder's reading of each bit: its merged light, and pixel h alone where the operator is split. */
  readonly outputs: readonly [Planes, Planes]
  private readonly reconfigurationLatch: Int32Array
  /** Its plane of ones marks the stuck bits. */
  private readonly stuck: Planes
  private readonly stuckAt: Planes

  constructor(bits: number, faults: readonly Fault[] = []) {
    this.bits = bits
    this.mainLatch = blankPlanes(bits)
    this.controlLatch = blankPlanes(bits)
    this.outputs = [blankPlanes(bits), blankPlanes(bits)]
    this.reconfigurationLatch = new Int32Array(LATCH_PLANES * pairsFor(bits))
    this.stuck = blankPlanes(bits)
    this.stuckAt = blankPlanes(bits)
    for (const { first, last, digit } of faults) {
      fillDigits(this.stuck, first, last - first + 1, 1)
      fillDigits(this.stuckAt, first, last - first + 1, digit)
    }
  }

  /** Makes `count` bits from `first` into the operator. */
  reconfigure(first: number, count: number, { pixels, split }: Operator): void {
    if (first < 0 || first + count > this.bits) {
      throw new RangeError(`bits ${first} to ${first + count - 1} are outside a processor of ${this.bits} bits`)
    }
    const word = pixels.flatMap(({ opensFor, emits }) => [
      ...[-1, 0, 1].map((state) => state === opensFor),
      ...[...emits].map((light) => light === '1'),
      ...[...emits].map((light) => light === 'u'),
    ])
    word.push(split)
    const latch = this.reconfigurationLatch
    for (let base = LATCH_PLANES * (first >>> 5), low = first & 31; count > 0; base += LATCH_PLANES, low = 0) {
      const taken = Math.min(count, 32 - low)
      const mask = maskOf(low, taken)
      word.forEach((set, plane) => (latch[base + plane] = (latch[base + plane] & ~mask) | (set ? mask : 0)))
      count -= taken
    }
  }

  /** Shines the latched operands through `count` bits from `first`. */
  operate(first: number, count: number): void {
    const { reconfigurationLatch: latch, mainLatch, controlLatch, stuck, stuckAt } = this
    const merged = this.outputs[0]
    const spare = this.outputs[1]
    for (let pair = first >>> 5, low = first & 31; count > 0; pair++, low = 0) {
      const word = 2 * pair
      const main1 = mainLatch[word]
      const mainU = mainLatch[word + 1]
      const main0 = ~(main1 | mainU)
      const control1 = controlLatch[word]
      const controlU = controlLatch[word + 1]
      const control0 = ~(control1 | controlU)

      // The loop leaves pixel h's light in (v, h), and that of the other two in (earlierV, earlierH).
      const base = LATCH_PLANES * pair
      let earlierV = 0
      let earlierH = 0
      let v = 0
      let h = 0
      for (let at = base; at < base + SPLIT; at += PIXEL_PLANES) {
        earlierV |= v
        earlierH |= h
        const open = (latch[at] & mainU) | (latch[at + 1] & main0) | (latch[at + 2] & main1)
        v = open & ((latch[at + 3] & controlU) | (latch[at + 4] & control0) | (latch[at + 5] & control1))
        h = open & ((latch[at + 6] & controlU) | (latch[at + 7] & control0) | (latch[at + 8] & control1))
      }

      const split = latch[base + SPLIT]
      const taken = Math.min(count, 32 - low)
      const mask = maskOf(low, taken)
      const sound = mask & ~stuck[word]
      const stuckV = mask & stuckAt[word]
      const stuckH = mask & stuckAt[word + 1]
      merged[word] = (merged[word] & ~mask) | (sound & (earlierV | (v & ~split))) | stuckV
      merged[word + 1] = (merged[word + 1] & ~mask) | (sound & (earlierH | (h & ~split))) | stuckH
      spare[word] = (spare[word] & ~mask) | (split & ((sound & v) | stuckV))
      spare[word + 1] = (spare[word + 1] & ~mask) | (split & ((sound & h) | stuckH))
      count -= taken
    }
  }
}
