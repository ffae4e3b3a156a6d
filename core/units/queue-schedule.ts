/**
 * When each addition of an n-digit queue multiplication enters the adder.
 *
 * Our copy of Liu et al. (2025) lacks the flow chart, so this is a reconstruction from their cycle counts. It gives
 * every product of their Table 4 digit for digit.
 */

export interface Addition {
  /** Names: P for a partial product, H for the sum of two of those, G for the sum of two queued items. */
  sum: string
  operands: [string, string]
  /** The cycle in which it enters. Its sum leaves two cycles later. */
  entry: number
}

/** The schedule leaves room for an adder of so many stages. */
export const ADDER_STAGES = 3
const ADDER_DELAY = ADDER_STAGES - 1

/** The paper's cycle for the first product. */
const firstProductCycle = (n: number) => [1, 5, 9, 12, 13, 16, 20, 20, 22][n - 1] ?? n + (n % 2 ? 14 : 12)

/** A row enters every n cycles, so an addition takes its cycle modulo n for good. */
function entryCycles(n: number, taken: readonly number[]): (earliest: number) => number {
  const slots = new Set(taken.map((cycle) => cycle % n))
  return (cycle) => {
    while (slots.has(cycle % n)) cycle++
    slots.add(cycle % n)
    return cycle
  }
}

export function queueSchedule(n: number): Addition[] {
  const H = Array.from({ length: n >> 1 }, (_, i): Addition => ({
    sum: `H${i}`,
    operands: [`P${2 * i}`, `P${2 * i + 1}`],
    entry: 2 * i + 3,
  }))
  const queue = H.map(({ sum, entry }) => ({ name: sum, left: entry + ADDER_DELAY }))
  if (n % 2) queue.push({ name: `P${n - 1}`, left: n })
  const left = new Map(queue.map((item) => [item.name, item.left]))
  const entries = H.map((addition) => addition.entry)

  // A draft, in which an item enters two cycles after it left, fixes which items are added to which.
  const G: Addition[] = []
  const draftEntry = entryCycles(n, entries)
  while (queue.length > 1) {
    const [older, newer] = queue.sort((x, y) => x.left - y.left).splice(0, 2)
    const entry = draftEntry(newer.left + 2)
    queue.push({ name: `G${G.length}`, left: entry + ADDER_DELAY })
    G.push({ sum: `G${G.length}`, operands: [older.name, newer.name], entry })
  }

  // The last addition is then pinned to the paper's cycle, and the others go as early as they can.
  const lastEntry = firstProductCycle(n) - ADDER_DELAY
  const finalEntry = entryCycles(n, [...entries, lastEntry])
  for (const addition of G) {
    const earliest = Math.max(...addition.operands.map((name) => left.get(name)!)) + 1
    addition.entry = addition === G.at(-1) ? lastEntry : finalEntry(earliest)
    left.set(addition.sum, addition.entry + ADDER_DELAY)
  }
  return [...H, ...G]
}
