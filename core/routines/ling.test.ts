import { expect, test } from 'vitest'
import { everyPair, machineWith, runTask } from '../../tests/support/machine.ts'
import { Column } from '../digits/column.ts'
import { msdOf } from '../digits/msd.ts'
import { cascadeOf } from '../units/network.ts'
import { TW_ADDER } from '../units/tw-adder.ts'
import { DECODER, lingByteMultiplier } from './ling.ts'

test("the decoder gives S(i) and S(j) of Ling's first example", () => {
  const S = (fraction) => DECODER[fraction - 256].toString(2).padStart(19, '0')
  expect(S(197 << 1)).toBe('01111001001100111' + '00')
  expect(S(36 << 3)).toBe('01100111100000000' + '00')
})

test('multiplies 233 by 161 with two look-ups and five additions', () => {
  const { values, figures, cycles } = runTask('mul', [[233, 161]], { method: 'ling' })
  expect([values, cycles]).toEqual([['37513'], 5 * 3])
  expect(figures).toMatchObject({ pieces: 1, hostSteps: 2, additions: 5, tableBits: 256 * 19 })
})

test('multiplies 59881 by 41377 from four byte products', () => {
  const { values, figures } = runTask('mul', [[59881, 41377]], { method: 'ling' })
  expect([values, figures.pieces]).toEqual([['2477696137'], 4])
})

test('multiplies every pair of bytes, of either sign', () => {
  const bytes = [...Array(256).keys()]
  const rows = everyPair(bytes).map(([a, b]) => [a % 3 ? a : -a, b % 5 ? b : -b].map(BigInt))
  const [A, B] = [0, 1].map((side) => Column.of(rows.map((row) => msdOf(row[side]))))
  const { digits } = lingByteMultiplier(cascadeOf(TW_ADDER, 100)).multiply(machineWith(), A, B)
  expect(rows.filter(([a, b], row) => digits.value(row) !== a * b)).toEqual([])
})
