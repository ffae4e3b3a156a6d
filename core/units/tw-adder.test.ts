import { expect, test } from 'vitest'
import { allMsd, digitsOf, everyPair, step, valueOfMsd } from '../../tests/support/machine.ts'
import { cycleOf } from '../processor/unit.ts'
import { cascadeOf } from './network.ts'
import { TW_ADDER } from './tw-adder.ts'

const adder = (width) => cascadeOf(TW_ADDER, width).steps[0].unit

test('adds all 4-digit operands exactly, one sum a cycle after the third', () => {
  const rows = everyPair(allMsd(4))
  const { outputs, ticks } = step(adder(4), rows)
  expect(digitsOf(outputs[0]).map(valueOfMsd)).toEqual(rows.map(([a, b]) => valueOfMsd(a) + valueOfMsd(b)))
  expect([...ticks].map(cycleOf)).toEqual(rows.map((_, row) => row + 3))
})

test('holds one transform in way 1, one stage in way 2 and all in way 3', () => {
  const cascades = [1, 2, 3].map((way) => cascadeOf(TW_ADDER, 15, way))
  expect(cascades.map(({ steps }) => steps.length)).toEqual([5, 3, 1])
  expect(cascades.map(({ bits }) => bits)).toEqual([17, 32, 79])
})
