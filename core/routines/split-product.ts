/**
 * Multiplies operands that are wider than the multiplier: every piece of one by every piece of the other, and then
 * a tree of additions.
 *
 * Piece products that do not overlap are laid side by side in one long term, which is only wiring. That leaves the
 * adder a few long additions instead of many short ones.
 */
import { Column } from '../digits/column.ts'
import type { Cascade } from '../units/network.ts'
import type { Arithmetic, Multiplier, Timed } from './arithmetic.ts'

/** Rows are worked in groups of about this many piece products, to bound the memory. */
const PIECES_AT_ONCE = 1 << 18

/** Row `index` of `source`, times 2^shift. */
interface Term {
  source: Timed
  index: number
  shift: number
}

const lengthOf = ({ source, index }: Term) => source.digits.lengths[index]

export const piecesOf = ({ p, q }: Multiplier, aLength: number, bLength: number): number =>
  Math.ceil(aLength / p) * Math.ceil(bLength / q)

export function splitProduct(machine: Arithmetic, multiplier: Multiplier, adder: Cascade, a: Column, b: Column): Timed {
  const group = Math.ceil(PIECES_AT_ONCE / piecesOf(multiplier, a.width, b.width))
  const products: Term[] = []
  for (let first = 0; first < a.rows; first += group) {
    let rows = multiplyPieces(machine, multiplier, a.slice(first, first + group), b.slice(first, first + group))
    while (rows.some((terms) => terms.length > 1)) rows = addNeighbours(machine, adder, rows)
    for (const [product] of rows) products.push(product)
  }
  const digits = Column.sized(Uint32Array.from(products, lengthOf))
  products.forEach(({ source, index }, row) => digits.put(row, 0, source.digits, index))
  return { digits, ticks: Float64Array.from(products, ({ source, index }) => source.ticks[index]) }
}

/** Gives each row's terms. */
function multiplyPieces(machine: Arithmetic, multiplier: Multiplier, a: Column, b: Column): Term[][] {
  const { p, q } = multiplier
  // A strip is all the pieces of a row's multiplicand, against one piece of its multiplier.
  const strips: { row: number; j: number; first: number; count: number }[] = []
  let pieces = 0
  for (let row = 0; row < a.rows; row++) {
    const count = Math.ceil(a.lengths[row] / p)
    for (let j = 0; j * q < b.lengths[row]; j++, pieces += count) strips.push({ row, j, first: pieces, count })
  }
  const [x, y] = [new Column(pieces, p), new Column(pieces, q)]
  for (const { row, j, first, count } of strips) {
    for (let i = 0; i < count; i++) {
      x.put(first + i, 0, a, row, i * p)
      y.put(first + i, 0, b, row, j * q)
    }
  }
  machine.count('pieces', pieces)
  const products = multiplier.multiply(machine, x, y)

  // Products this many pieces apart do not overlap.
  const apart = Math.ceil(products.digits.width / p)
  const chains = strips.flatMap((strip) =>
    Array.from({ length: Math.min(apart, strip.count) }, (_, i) => ({
      strip,
      i,
      links: Math.ceil((strip.count - i) / apart),
    })),
  )
  const lengths = Uint32Array.from(chains, ({ links }) => (links - 1) * apart * p + products.digits.width)
  const source = { digits: Column.sized(lengths), ticks: new Float64Array(chains.length) }
  const rows = Array.from({ length: a.rows }, (): Term[] => [])
  chains.forEach(({ strip, i, links }, index) => {
    for (let link = 0, piece = strip.first + i; link < links; link++, piece += apart) {
      source.digits.put(index, link * apart * p, products.digits, piece)
      source.ticks[index] = products.ticks[piece]
    }
    rows[strip.row].push({ source, index, shift: i * p + strip.j * q })
  })
  return rows
}

/** One tier of every row's tree, in one burst. */
function addNeighbours(machine: Arithmetic, adder: Cascade, rows: Term[][]): Term[][] {
  const pairs = rows.flatMap((terms) =>
    Array.from({ length: terms.length >> 1 }, (_, i) => [terms[2 * i], terms[2 * i + 1]]),
  )
  const shifts = pairs.map(([x, y]) => Math.min(x.shift, y.shift))
  const [left, right] = [0, 1].map((side) => {
    const column = Column.sized(
      Uint32Array.from(pairs, (pair, i) => pair[side].shift - shifts[i] + lengthOf(pair[side])),
    )
    pairs.forEach((pair, i) => column.put(i, pair[side].shift - shifts[i], pair[side].source.digits, pair[side].index))
    return column
  })
  machine.count('additions', pairs.length)
  const { outputs, ticks } = machine.edited(adder, left, right)
  const source = { digits: outputs[0], ticks }
  let next = 0
  return rows.map((terms) => {
    const sums = Array.from({ length: terms.length >> 1 }, () => ({ source, index: next, shift: shifts[next++] }))
    return terms.length % 2 ? [...sums, terms.at(-1)!] : sums
  })
}
