/** Prints variable-precision numbers: exactly in hexadecimal, and in decimal with a chosen rounding. */
import { binadeOf, bitLength, inUnits, magnitudeOf, type Rounding } from './ratio.ts'
import { kindOf, leadingBits, type Interval, type Precision, type Real } from './real.ts'

const nameOf = (x: number) => (Number.isNaN(x) ? 'nan' : x < 0 ? '-inf' : 'inf')
const signOf = (x: Real) => (kindOf(x) < 0 ? '-' : '')
const signed = (exponent: number) => (exponent < 0 ? String(exponent) : `+${exponent}`)

function withPoint(whole: string, fraction: string): string {
  let end = fraction.length
  while (fraction[end - 1] === '0') end--
  return end > 0 ? `${whole}.${fraction.slice(0, end)}` : whole
}

/** A C99 hexadecimal float. x is a binary fraction. */
export function formatHex(x: Real): string {
  if (typeof x === 'number') return x === 0 ? '0x0p+0' : nameOf(x)
  const digits = leadingBits(x, 1 + 4 * Math.ceil(bitLength(x.numerator) / 4)).toString(16)
  return `${signOf(x)}0x${withPoint('1', digits.slice(1))}p${signed(binadeOf(x))}`
}

/** So many decimal digits tell any two numbers of this precision apart. */
export const decimalDigitsOf = ({ bits }: Precision): number => Math.ceil(bits * Math.log10(2)) + 1

/** At most `count` significant digits. */
export function formatDecimal(x: Real, count: number, rounding: Rounding): string {
  if (typeof x === 'number') return x === 0 ? '0' : nameOf(x)
  const digitsFrom = (last: number, how: Rounding) => {
    const fives = 5n ** BigInt(Math.abs(last))
    const scaled = last > 0 ? { ...x, denominator: x.denominator * fives } : { ...x, numerator: x.numerator * fives }
    return magnitudeOf(inUnits(scaled, last, how)).toString()
  }
  // The binade gives the place of the first digit, or the place below it.
  let last = Math.floor(binadeOf(x) * Math.log10(2)) - (count - 1)
  let digits = digitsFrom(last, rounding)
  if (digits.length > count) digits = digitsFrom(++last, rounding)

  const first = last + digits.length - 1
  if (first < -6 || first >= count) return `${signOf(x)}${withPoint(digits[0], digits.slice(1))}e${signed(first)}`
  if (first < 0) return signOf(x) + withPoint('0', '0'.repeat(-first - 1) + digits)
  return signOf(x) + withPoint(digits.slice(0, first + 1), digits.slice(first + 1))
}

/** Rounded outward, so the text holds all that the interval does. It is one word, with no space. */
export function formatInterval([lo, hi]: Interval, precision: Precision): string {
  if (Number.isNaN(lo)) return '[empty]'
  const count = decimalDigitsOf(precision)
  return `[${formatDecimal(lo, count, 'down')},${formatDecimal(hi, count, 'up')}]`
}
