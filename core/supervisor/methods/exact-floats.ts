/** The independent check of a floating-point result. */
import { binadeOf, distanceFrom, wholeRoot, type Ratio } from '../../digits/ratio.ts'
import { exponentOf, FLOAT_FORMATS, isOrdinary, lastPlaceOf, roundToFloat, significandOf } from '../../digits/ieee.ts'
import type { FloatTask } from '../../routines/float/evaluate.ts'
import type { FloatOperationName } from '../../routines/float/operations.ts'
import type { Deviation } from '../method.ts'

function ratioOf(value: number): Ratio {
  const numerator = BigInt(Math.sign(value) * significandOf(FLOAT_FORMATS.binary64, value))
  return { numerator, denominator: 1n, exponent: exponentOf(value) - (FLOAT_FORMATS.binary64.precision - 1) }
}

function quotient(a: Ratio, b: Ratio): Ratio {
  const sign = b.numerator < 0n ? -1n : 1n
  return { numerator: sign * a.numerator, denominator: sign * b.numerator, exponent: a.exponent - b.exponent }
}

/** Enough for a root to have at least 30 bits more than binary64. */
const ROOT_SCALE = 220

/** The root; or, if that is irrational, the middle of a tiny interval that holds it, which rounds the same way. */
function root({ numerator, denominator, exponent }: Ratio): Ratio {
  const scale = ROOT_SCALE + (exponent & 1)
  const scaled = numerator << BigInt(scale)
  const floor = wholeRoot(scaled / denominator)
  const inexact = floor * floor * denominator === scaled ? 0n : 1n
  return { numerator: 2n * floor + inexact, denominator: 1n, exponent: (exponent - scale) / 2 - 1 }
}

const UNITY: Ratio = { numerator: 1n, denominator: 1n, exponent: 0 }

/** Each operation exactly, and by the host's own floating point, which judges the special cases. */
const REFERENCES: Record<FloatOperationName, [(a: Ratio, b: Ratio) => Ratio, (a: number, b: number) => number]> = {
  div: [quotient, (a, b) => a / b],
  sqrt: [root, Math.sqrt],
  recip: [(a) => quotient(UNITY, a), (a) => 1 / a],
  rsqrt: [(a) => root(quotient(UNITY, a)), (a) => 1 / Math.sqrt(a)],
}

/** With no bound, the result must be the correctly rounded one. */
export function checkFloat(
  op: FloatOperationName,
  { format, rounding }: FloatTask,
  [a, b = a]: number[],
  result: number,
  bound?: number,
): boolean | Deviation {
  const [exactly, onHost] = REFERENCES[op]
  if (!isOrdinary(a) || !isOrdinary(b) || Number.isNaN(onHost(a, b))) return Object.is(result, onHost(a, b))
  const exact = exactly(ratioOf(a), ratioOf(b))
  const isCorrect = Object.is(result, roundToFloat(format, exact, rounding))
  const binade = binadeOf(exact)
  if (bound === undefined || binade > format.maxExponent || !Number.isFinite(result)) return isCorrect

  const { numerator, exponent } = result === 0 ? { numerator: 0n, exponent: 0 } : ratioOf(result)
  const ulps = distanceFrom(exact, numerator, exponent, lastPlaceOf(format, binade))
  return { ulps, allowed: Math.abs(ulps) < bound }
}
