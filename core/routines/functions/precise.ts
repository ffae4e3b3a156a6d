/** Elementary functions on the host, far beyond a double's precision. A number here counts units of 2^-POINT. */
import { wholeRoot } from '../../digits/ratio.ts'

export const POINT = 160
const SHIFT = BigInt(POINT)
export const UNIT = 1n << SHIFT

export const preciseOf = (x: number): bigint => BigInt(Math.round(x * 2 ** POINT))
export const times = (a: bigint, b: bigint): bigint => (a * b) / UNIT
export const over = (a: bigint, b: bigint): bigint => (a << SHIFT) / b
export const root = (x: bigint): bigint => wholeRoot(x << SHIFT)

/** Sums terms, each made from the one before, until they vanish. */
function series(first: bigint, next: (term: bigint, index: bigint) => bigint): bigint {
  let sum = 0n
  for (let term = first, index = 1n; term !== 0n; term = next(term, index++)) sum += term
  return sum
}

/** x + x·s/3 + x·s²/5 + …, which is atanh x where s = x², and atan x where s = −x². */
const oddSeries = (x: bigint, s: bigint) => series(x, (term, n) => (times(term, s) * (2n * n - 1n)) / (2n * n + 1n))
const atanOfInverse = (n: bigint) => oddSeries(UNIT / n, -UNIT / (n * n))

export const exp = (x: bigint): bigint => series(UNIT, (term, n) => times(term, x) / n)
export const sin = (x: bigint): bigint => series(x, (term, n) => -times(term, times(x, x)) / (2n * n * (2n * n + 1n)))
export const cos = (x: bigint): bigint =>
  series(UNIT, (term, n) => -times(term, times(x, x)) / (2n * n * (2n * n - 1n)))

export function ln(x: bigint): bigint {
  const ratio = over(x - UNIT, x + UNIT)
  return 2n * oddSeries(ratio, times(ratio, ratio))
}

export const LN2 = ln(2n * UNIT)
export const HALF_PI = 8n * atanOfInverse(5n) - 2n * atanOfInverse(239n)
