import fc from 'fast-check'
import { expect, test } from 'vitest'
import { wholeRoot } from './ratio.ts'
import { exponentOf, FLOAT_FORMATS, formatPattern, roundToFloat, significandOf } from './ieee.ts'

const { binary32, binary64 } = FLOAT_FORMATS
const ratio = (numerator, denominator = 1n, exponent = 0) => ({ numerator, denominator, exponent })

test('a ratio is rounded to the nearest as the host divides', () => {
  const whole = fc.integer({ min: 1, max: 2 ** 31 - 1 })
  fc.assert(
    fc.property(whole, whole, fc.integer({ min: -1060, max: 990 }), (a, b, exponent) => {
      expect(roundToFloat(binary64, ratio(BigInt(-a), BigInt(b), exponent), 'nearest-even')).toBe(
        (-a * 2 ** exponent) / b,
      )
    }),
  )
})

test.each([
  ['a third', ratio(1n, 3n), ['0x3eaaaaab', '0x3eaaaaaa', '0x3eaaaaab', '0x3eaaaaaa']],
  ['too large', ratio(-1n, 1n, 128), ['0xff800000', '0xff7fffff', '0xff7fffff', '0xff800000']],
  ['half the least subnormal', ratio(-1n, 1n, -150), ['0x80000000', '0x80000000', '0x80000000', '0x80000001']],
  ['a tie between subnormals', ratio(3n, 1n, -150), ['0x00000002', '0x00000001', '0x00000002', '0x00000001']],
])('%s, in the four roundings', (_, exact, patterns) => {
  const roundings = ['nearest-even', 'toward-zero', 'up', 'down']
  expect(roundings.map((rounding) => formatPattern(binary32, roundToFloat(binary32, exact, rounding)))).toEqual(
    patterns,
  )
})

test('a subnormal is normalised', () => {
  expect([exponentOf(3 * Number.MIN_VALUE), significandOf(binary64, -3 * Number.MIN_VALUE)]).toEqual([
    -1073,
    3 * 2 ** 51,
  ])
})

test('a whole root is rounded down, next to squares too', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 300n), (root) => {
      expect([-1n, 0n, 2n * root].map((offset) => wholeRoot(root * root + offset))).toEqual([root - 1n, root, root])
    }),
  )
})
