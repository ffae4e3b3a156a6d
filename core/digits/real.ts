/**
 * One variable-precision number on the host (Schulte and Swartzlander, 1995): for reading operands, printing results
 * and checking them. The processor's arithmetic on such numbers is in routines/intervals.
 */
import { directionOf, exponentOf, FLOAT_FORMATS, isOrdinary, significandOf } from './ieee.ts'
import { binadeOf, bitLength, inUnits, magnitudeOf, type Ratio, type Rounding } from './ratio.ts'

export const WORD_BITS = 64
export const MOST_WORDS = 32

export interface Precision {
  /** The bits of a significand, with its leading one. */
  bits: number
  minExponent: number
  maxExponent: number
  /** Without them, there is nothing between zero and 2^minExponent. */
  subnormals: boolean
}

export const BINARY64: Precision = { bits: 53, minExponent: -1022, maxExponent: 1023, subnormals: true }

/** The paper's format, whose exponent has 16 bits. */
export const precisionOfBits = (bits: number): Precision => ({
  bits,
  minExponent: -32_768,
  maxExponent: 32_767,
  subnormals: false,
})

export const wordsFor = (bits: number): number => Math.ceil(bits / WORD_BITS)

/** A ratio that is not zero; or one of 0, -0, Infinity, -Infinity and NaN. */
export type Real = Ratio | number

/** The empty interval has NaN at both ends. */
export type Interval = readonly [lo: Real, hi: Real]

export const EMPTY: Interval = [NaN, NaN]
export const ENTIRE: Interval = [-Infinity, Infinity]

/** units × 2^exponent. */
export const dyadic = (units: bigint, exponent = 0): Real =>
  units === 0n ? 0 : { numerator: units, denominator: 1n, exponent }

export function realOfDouble(value: number): Real {
  if (!isOrdinary(value)) return value
  return dyadic(BigInt(Math.sign(value) * significandOf(FLOAT_FORMATS.binary64, value)), exponentOf(value) - 52)
}

/** A number's sign and kind in one: zeros, infinities and NaN stand for themselves, and ±1 for any other. */
export const kindOf = (x: Real): number => (typeof x === 'number' ? x : x.numerator < 0n ? -1 : 1)

export const negatedReal = (x: Real): Real => (typeof x === 'number' ? -x : { ...x, numerator: -x.numerator })

/** The sign of x − y. */
export function compareReals(x: Real, y: Real): number {
  if (typeof x === 'number' || typeof y === 'number')
    return kindOf(x) === kindOf(y) ? 0 : Math.sign(kindOf(x) - kindOf(y))
  const shift = BigInt(x.exponent - y.exponent)
  const [left, right] = [x.numerator * y.denominator, y.numerator * x.denominator]
  const difference = shift < 0n ? left - (right << -shift) : (left << shift) - right
  return difference < 0n ? -1 : difference > 0n ? 1 : 0
}

/** The exponent of the last place of the numbers in a binade. */
export function lastPlaceIn({ bits, minExponent, subnormals }: Precision, binade: number): number {
  return binade < minExponent && !subnormals ? minExponent : Math.max(binade, minExponent) - (bits - 1)
}

/** What a rounding makes of a number that is too large. */
export function overflowed({ bits, maxExponent }: Precision, sign: number, rounding: Rounding): Real {
  if (directionOf(rounding, sign) >= 0) return sign * Infinity
  return dyadic(BigInt(sign) * ((1n << BigInt(bits)) - 1n), maxExponent - (bits - 1))
}

export function roundReal(x: Real, precision: Precision, rounding: Rounding): Real {
  if (typeof x === 'number') return x
  const place = lastPlaceIn(precision, binadeOf(x))
  const units = inUnits(x, place, rounding)
  if (units === 0n) return kindOf(x) * 0
  const isTooLarge = bitLength(units) - 1 + place > precision.maxExponent
  return isTooLarge ? overflowed(precision, kindOf(x), rounding) : dyadic(units, place)
}

export const roundOutward = ([lo, hi]: Interval, precision: Precision): Interval => [
  roundReal(lo, precision, 'down'),
  roundReal(hi, precision, 'up'),
]

/** The magnitude's leading bits as a whole number. */
export const leadingBits = (x: Ratio, bits: number): bigint =>
  magnitudeOf(inUnits(x, binadeOf(x) - (bits - 1), 'toward-zero'))
