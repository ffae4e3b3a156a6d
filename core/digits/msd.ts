/** Modified signed-digit numbers (Avizienis, 1961): radix 2, with the digits 1, 0 and u for -1. */
import { MAGNITUDE, readMagnitude, SHORT_PAIRS } from './magnitude.ts'
import { blankPlanes, digitAt, fillDigits, pairsFor, type Digit, type Planes } from './planes.ts'

/** Leading zeros count toward `length`. Digits past it are 0. */
export interface Msd {
  length: number
  planes: Planes
}

export const symbolOf = (digit: Digit): string => 'u01'[digit + 1]

export function digitOf(symbol: string): Digit {
  const index = 'u01'.indexOf(symbol)
  if (index < 0) throw new RangeError(`"${symbol}" is not an MSD digit`)
  return (index - 1) as Digit
}

/** Reads digits written most significant first, such as `1u01`. */
export function parseMsd(text: string): Msd {
  const { length } = text
  const planes = blankPlanes(length)
  for (let at = 0; at < length; at++) fillDigits(planes, at, 1, digitOf(text[length - 1 - at]))
  return { length, planes }
}

export function formatMsd({ length, planes }: Msd): string {
  let text = ''
  for (let at = length - 1; at >= 0; at--) text += symbolOf(digitAt(planes, at))
  return text
}

/** Every BigInt operation allocates, so words are taken two at a time. All our hosts are little-endian. */
const LIMBS = new BigUint64Array(MAGNITUDE.buffer)

/** The value of the `pairs` word pairs that begin at word `first`. */
export function planesValue(planes: Planes, first: number, pairs: number): bigint {
  if (pairs === 0) return 0n
  if (pairs > SHORT_PAIRS) {
    const low = pairs >> 1
    return (planesValue(planes, first + 2 * low, pairs - low) << BigInt(32 * low)) + planesValue(planes, first, low)
  }
  const words = readMagnitude(planes, first, pairs)
  let limb = (Math.abs(words) - 1) >> 1
  let value = LIMBS[limb]
  while (limb > 0) value = (value << 64n) | LIMBS[--limb]
  return words < 0 ? -value : value
}

export const msdValue = ({ length, planes }: Msd): bigint => planesValue(planes, 0, pairsFor(length))

/** The binary digits of the magnitude, each with the number's sign. Zero has one digit. */
export function msdOf(value: bigint, minimumLength = 1): Msd {
  const hex = (value < 0n ? -value : value).toString(16)
  const length = Math.max(minimumLength, 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16)))
  const planes = blankPlanes(length)
  for (let end = hex.length, word = value < 0n ? 1 : 0; end > 0; end -= 8, word += 2) {
    planes[word] = parseInt(hex.slice(Math.max(0, end - 8), end), 16)
  }
  return { length, planes }
}

/** The exact decimal form of `value / 2^point`. */
export function formatScaled(value: bigint, point: number): string {
  if (point === 0) return value.toString()
  const digits = ((value < 0n ? -value : value) * 5n ** BigInt(point)).toString().padStart(point + 1, '0')
  let end = digits.length
  while (end > digits.length - point && digits[end - 1] === '0') end--
  const fraction = digits.slice(digits.length - point, end)
  return `${value < 0n ? '-' : ''}${digits.slice(0, -point)}${fraction && '.'}${fraction}`
}
