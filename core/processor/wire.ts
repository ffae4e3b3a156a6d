/** How digits reach a zone: shifted, cut, repeated or set side by side, but never combined. */

/** `length` digits of a signal, from its digit `from`, laid from position `at`. */
export interface Strand {
  signal: number
  from: number
  length: number
  at: number
  /** Whether the one digit at `from` is repeated all along the strand. */
  spread: boolean
}

/** Positions that no strand covers are dark. Strands are in order of position and do not overlap. */
export class Wire {
  static readonly DARK = new Wire([], 0)

  readonly strands: readonly Strand[]
  /** The tick, counted from the row's entry, at which all its digits are known. */
  readonly ready: number

  constructor(strands: readonly Strand[], ready: number) {
    this.strands = strands
    this.ready = ready
  }

  static of(signal: number, length: number, ready: number): Wire {
    return new Wire([{ signal, from: 0, length, at: 0, spread: false }], ready)
  }

  /** The wires side by side, the first one lowest, each `pitch` positions above the one before. */
  static row(wires: readonly Wire[], pitch: number): Wire {
    const strands = wires.flatMap((wire, index) => wire.shift(index * pitch).strands)
    const ready = wires.reduce((latest, wire) => Math.max(latest, wire.ready), 0)
    return new Wire(strands, ready)
  }

  get width(): number {
    const top = this.strands.at(-1)
    return top ? top.at + top.length : 0
  }

  /** Times 2^places. */
  shift(places: number): Wire {
    const strands = this.strands.map((strand) => ({ ...strand, at: strand.at + places }))
    return new Wire(strands, this.ready)
  }

  /** `length` positions from `first`, moved down to position 0. */
  slice(first: number, length: number): Wire {
    const strands = this.strands.flatMap((strand) => {
      const low = Math.max(strand.at, first)
      const high = Math.min(strand.at + strand.length, first + length)
      const from = strand.spread ? strand.from : strand.from + low - strand.at
      return low < high ? [{ ...strand, from, length: high - low, at: low - first }] : []
    })
    return new Wire(strands, this.ready)
  }

  /** The digit at `position`, `length` times over. */
  spread(position: number, length: number): Wire {
    const strands = this.slice(position, 1).strands.map((strand) => ({ ...strand, length, spread: true }))
    return new Wire(strands, this.ready)
  }
}
