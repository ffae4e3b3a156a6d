import { expect, test } from 'vitest'
import { columnOf, digitsOf, valueOfMsd } from '../../tests/support/machine.ts'
import { Column } from './column.ts'

const LONG = '1u0'.repeat(23)
const NUMBERS = ['1u', LONG, '000', 'u']

test('holds rows of different lengths, with their values', () => {
  const column = columnOf(NUMBERS)
  expect([column.width, digitsOf(column)]).toEqual([69, NUMBERS])
  expect(NUMBERS.map((_, row) => column.value(row))).toEqual(NUMBERS.map(valueOfMsd))
  expect(NUMBERS.map((_, row) => column.isZero(row))).toEqual([false, false, true, false])
})

test('slices, picks, resizes and negates rows without changing them', () => {
  const column = columnOf(NUMBERS)
  expect(digitsOf(column.slice(1, 9))).toEqual(NUMBERS.slice(1))
  expect(digitsOf(column.pick([3, 0, 0]))).toEqual(['u', '1u', '1u'])
  expect(digitsOf(column.resized(() => 3))).toEqual(['01u', '1u0', '000', '00u'])
  expect(digitsOf(column.negated())).toEqual(['u1', 'u10'.repeat(23), '000', '1'])
  expect(digitsOf(column)).toEqual(NUMBERS)
})

test('puts no digit past the end of a row', () => {
  const column = new Column(2, 32)
  column.put(0, 29, columnOf([LONG]), 0, 1)
  expect(digitsOf(column)).toEqual(['01u'.padEnd(32, '0'), '0'.repeat(32)])
})

test('writes binary across a word boundary', () => {
  const column = new Column(1, 64)
  column.putBinary(0, 30, 0x7fffffff)
  expect(column.value(0)).toBe(0x7fffffffn << 30n)
})
