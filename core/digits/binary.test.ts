import fc from 'fast-check'
import { expect, test } from 'vitest'
import { columnOf, digitsOf, msdText, valueOfMsd } from '../../tests/support/machine.ts'
import { bitField, columnOfNumbers, numbersOf, shiftedLeft, significantLengths, signsOf, withSigns } from './binary.ts'

const numbers = fc.array(
  fc.oneof(
    msdText(1, 140),
    msdText(1, 3).map((low) => low.padStart(70, '0')),
  ),
  { minLength: 1, maxLength: 4 },
)

test('a sign is that of the first nonzero digit', () => {
  fc.assert(
    fc.property(numbers, (texts) => {
      expect([...signsOf(columnOf(texts))]).toEqual(texts.map((text) => Math.sign(Number(valueOfMsd(text)))))
    }),
  )
})

test('a field is the value rounded down, where cutting the digits would round up', () => {
  expect(digitsOf(bitField(columnOf(['1u', '10u', '0u1']), 1, 3))).toEqual(['000', '001', '111'])
  fc.assert(
    fc.property(
      numbers,
      fc.integer({ min: -100, max: 200 }),
      fc.integer({ min: 1, max: 130 }),
      fc.boolean(),
      (texts, from, count, signed) => {
        const starts = Int32Array.from(texts, (_, row) => from + 7 * row)
        const wrap = signed ? BigInt.asIntN : BigInt.asUintN
        const expected = texts.map((text, row) => wrap(count, valueOfMsd(text) >> BigInt(starts[row])))
        const field = bitField(columnOf(texts), starts, count, signed)
        expect(texts.map((_, row) => field.value(row))).toEqual(expected)
      },
    ),
    { numRuns: 1000 },
  )
})

test('a shift to the left keeps every digit, in every word', () => {
  fc.assert(
    fc.property(numbers, fc.nat(100), fc.nat(40), fc.constantFrom(1, -1), (texts, places, padding, sign) => {
      const column = columnOf(texts)
      const shifted = shiftedLeft(column, places, column.width + places + padding, sign)
      const expected = texts.map((text) => (BigInt(sign) * valueOfMsd(text)) << BigInt(places))
      expect(texts.map((_, row) => shifted.value(row))).toEqual(expected)
    }),
  )
})

test('only the rows marked negative are negated', () => {
  expect(digitsOf(withSigns(columnOf(['1u0', '1u0', '1u0']), [1, -1, 0]))).toEqual(['1u0', 'u10', '1u0'])
})

test('leading zeros do not count toward a significant length', () => {
  expect([...significantLengths(columnOf(['000', '0u1', `001${'0'.repeat(64)}`]))]).toEqual([0, 2, 65])
})

test('whole numbers up to 2^53 go into a column and come back', () => {
  fc.assert(
    fc.property(fc.array(fc.maxSafeInteger(), { minLength: 1 }), (values) => {
      const column = columnOfNumbers(values, 53)
      expect(values.map((_, row) => column.value(row))).toEqual(values.map(BigInt))
      expect([...numbersOf(column)]).toEqual(values)
    }),
  )
})
