/** Reads one operand: decimal, hexadecimal, binary or MSD, whole or with a point. */
import { msdOf, msdValue, parseMsd, type Msd } from '../digits/msd.ts'
import { blankPlanes, copyDigits } from '../digits/planes.ts'
import { LIMITS } from './limits.ts'
import { InputError, type Place } from './problems.ts'
import type { Rounding, Syntax } from './syntax.ts'

/** Its lowest `point` digits are the fraction, and there is always a digit above them. */
export interface Operand extends Msd {
  point: number
}

/** The digit -1 as the literature writes it: u, T, or a 1 or u with a bar. */
const MINUS_ONE = /[1u][\u0304\u0305]|[tū]/g

const RADIXES = {
  '0x': { bits: 4, base: 16n, power: 2n, shape: /^([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/ },
  '0b': { bits: 1, base: 2n, power: 2n, shape: /^([01]*)(?:\.([01]*))?$/ },
  '': { bits: Math.log2(10), base: 10n, power: 10n, shape: /^(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/ },
}

export function readOperand(text: string, syntax: Syntax, place: Place): Operand {
  const [, sign, prefix = '', body] = /^([-+]?)(0[xbm])?(.*)$/s.exec(text.toLowerCase())!
  const refuse: Refuse = (code) => new InputError(place, code, { text, limit: LIMITS.operandDigits })
  const operand =
    prefix === '0m' || (prefix === '' && syntax.notation === 'msd')
      ? readMsd(sign, body, syntax, refuse)
      : readRadix(sign, prefix as keyof typeof RADIXES, body, syntax, refuse)
  if (operand.length > LIMITS.operandDigits) throw refuse('long-operand')
  return operand
}

type Refuse = (code: InputError['problem']['code']) => InputError

function readMsd(sign: string, body: string, syntax: Syntax, refuse: Refuse): Operand {
  const [, whole = '', fraction] = /^([01u]*)(?:\.([01u]*))?$/.exec(body.replace(MINUS_ONE, 'u')) ?? []
  if (!whole && !fraction) throw refuse('bad-msd')
  if (fraction !== undefined && syntax.format === 'integer') throw refuse('not-whole')
  let digits = (whole || '0') + (fraction ?? '')
  if (digits.length > LIMITS.operandDigits) throw refuse('long-operand')
  if (sign === '-') digits = digits.replace(/[1u]/g, (digit) => (digit === '1' ? 'u' : '1'))
  const operand = { ...parseMsd(digits), point: fraction?.length ?? 0 }
  if (operand.point <= (syntax.precision ?? Infinity)) return operand
  return fromRatio(msdValue(operand), 1n << BigInt(operand.point), syntax, refuse)
}

function readRadix(sign: string, prefix: keyof typeof RADIXES, body: string, syntax: Syntax, refuse: Refuse): Operand {
  const { bits, base, power, shape } = RADIXES[prefix]
  const [, whole = '', fraction = '', exponent] = shape.exec(body) ?? []
  if (!whole && !fraction)
    throw refuse(/^[01u.]*u[01u.]*$/.test(body.replace(MINUS_ONE, 'u')) ? 'needs-msd' : 'bad-number')
  if (syntax.format === 'integer') {
    if (exponent !== undefined) throw refuse('exponent-form')
    if (body.includes('.')) throw refuse('not-whole')
  }
  const scale = Number(exponent ?? 0)
  const significant = whole.replace(/^0+/, '')
  if (Math.max((significant.length - 1) * bits, fraction.length, Math.abs(scale)) > LIMITS.operandDigits)
    throw refuse('long-operand')

  const digits = BigInt(`${prefix}0${significant}${fraction}`) * (sign === '-' ? -1n : 1n)
  if (syntax.format === 'integer') return { ...msdOf(digits), point: 0 }
  const numerator = digits * power ** BigInt(Math.max(0, scale))
  return fromRatio(numerator, base ** BigInt(fraction.length) * power ** BigInt(Math.max(0, -scale)), syntax, refuse)
}

const trailingZeros = (value: bigint) => (value & -value).toString(2).length - 1

function fromRatio(numerator: bigint, denominator: bigint, { precision, rounding }: Syntax, refuse: Refuse): Operand {
  const point = precision ?? (numerator === 0n ? 0 : Math.max(0, trailingZeros(denominator) - trailingZeros(numerator)))
  const scaled = numerator << BigInt(point)
  if (precision === undefined && scaled % denominator !== 0n) throw refuse('not-binary-fraction')
  return { ...msdOf(roundedQuotient(scaled, denominator, rounding), point + 1), point }
}

function roundedQuotient(numerator: bigint, denominator: bigint, rounding: Rounding): bigint {
  const excess = ((numerator % denominator) + denominator) % denominator
  const floor = (numerator - excess) / denominator
  const roundsUp = {
    'nearest-even': 2n * excess + (floor & 1n) > denominator,
    'toward-zero': numerator < 0n,
    up: true,
    down: false,
  }[rounding]
  return excess > 0n && roundsUp ? floor + 1n : floor
}

/** Appends zeros until the operand has `point` fraction digits. */
export function alignPoint(operand: Operand, point: number): Msd {
  if (operand.point === point) return operand
  const length = operand.length + point - operand.point
  const planes = blankPlanes(length)
  copyDigits(planes, point - operand.point, operand.planes, 0, operand.length)
  return { length, planes }
}
