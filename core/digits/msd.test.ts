import fc from 'fast-check'
import { expect, test } from 'vitest'
import { msdText, valueOfMsd } from '../../tests/support/machine.ts'
import { formatMsd, formatScaled, msdOf, msdValue, parseMsd } from './msd.ts'

test('keeps digits as written, leading zeros too, and knows their value', () => {
  fc.assert(
    fc.property(msdText(1, 200), (text) => {
      expect(formatMsd(parseMsd(text))).toBe(text)
      expect(msdValue(parseMsd(text))).toBe(valueOfMsd(text))
    }),
  )
})

test('refuses a symbol that is no digit', () => {
  expect(() => parseMsd('102')).toThrow('"2" is not an MSD digit')
})

test("writes a number as its magnitude's bits, each with its sign", () => {
  expect([52n, -23n, 0n].map((value) => formatMsd(msdOf(value)))).toEqual(['110100', 'u0uuu', '0'])
  expect(formatMsd(msdOf(-5n, 6))).toBe('000u0u')
  fc.assert(fc.property(fc.bigInt(), (value) => valueOfMsd(formatMsd(msdOf(value))) === value))
})

test.each([
  [35n, 6, '0.546875'],
  [-1n, 1, '-0.5'],
  [40n, 2, '10'],
  [0n, 8, '0'],
  [-7n, 0, '-7'],
])('writes %d / 2^%d exactly as %s', (value, point, text) => {
  expect(formatScaled(value, point)).toBe(text)
})
