/**
 * What each interval operation must give, by exact arithmetic on the host. It tries every pair of ends, and so shares
 * no table of sign cases with the routines.
 */
import { greatestOf, leastOf, productOf, quotientOf, rootOf, sumOf } from '../../digits/exact-reals.ts'
import { EMPTY, kindOf, negatedReal, roundOutward } from '../../digits/real.ts'
import type { Interval, Precision, Real } from '../../digits/real.ts'

/** The narrowest interval that holds the values, of which NaN is none. */
function spanOf(values: Real[]): Interval {
  const numbers = values.filter((value) => !Number.isNaN(value))
  return numbers.length === 0 ? EMPTY : [leastOf(numbers), greatestOf(numbers)]
}

const holdsZero = ([lo, hi]: Interval) => kindOf(lo) <= 0 && kindOf(hi) >= 0
const zeroIf = (holds: boolean, zero = 0) => (holds ? [zero] : [])

/** The ends of a divisor's negative part and of its positive part. */
const divisorsIn = ([lo, hi]: Interval): Real[] => [
  ...[lo, hi].filter((end) => end !== 0),
  ...zeroIf(holdsZero([lo, hi]) && lo !== 0, -0),
  ...zeroIf(holdsZero([lo, hi]) && hi !== 0),
]

const EXACT = {
  add: ([a, b], [c, d]) => [sumOf(a, c), sumOf(b, d)],
  sub: ([a, b], [c, d]) => [sumOf(a, negatedReal(d)), sumOf(b, negatedReal(c))],
  mul: (x, y) => spanOf([...x.flatMap((a) => y.map((c) => productOf(a, c))), ...zeroIf(holdsZero(x) || holdsZero(y))]),
  div: (x, y) => spanOf(divisorsIn(y).flatMap((c) => [...x.map((a) => quotientOf(a, c)), ...zeroIf(holdsZero(x))])),
  sqr: (x) => spanOf([...x.map((a) => productOf(a, a)), ...zeroIf(holdsZero(x))]),
  sqrt: (x, _, { bits }) => spanOf([...x.map((a) => rootOf(a, bits + 2)), ...zeroIf(holdsZero(x))]),
} satisfies Record<string, (x: Interval, y: Interval, precision: Precision) => Interval>

/** The narrowest interval of a precision that holds the result. */
export function tightest(op: keyof typeof EXACT, [x, y = x]: readonly Interval[], precision: Precision): Interval {
  if (Number.isNaN(x[0]) || Number.isNaN(y[0])) return EMPTY
  return roundOutward(EXACT[op](x, y, precision), precision)
}
