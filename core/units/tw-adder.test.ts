import { expect, test } from 'vitest'
import { allMsd, digitsOf, everyPair, step, valueOfMsd } from '../../tests/support/machine.ts'
import { bitsOf, cycleOf } from '../processor/unit.ts'
import { cascadeOf } from './network.ts'
import { TW_ADDER } from './tw-adder.ts'

const adder = (width) => cascadeOf(TW_ADDER, width).steps[0].unit

test('adds 52 and 23 digit for digit as Jin et al. (2011) do', () => {
  const values = { a: '110100', b: '1u100u' }
  for (const { unit, reads, writes } of cascadeOf(TW_ADDER, 6, 1).steps) {
    values[writes[0]] = digitsOf(step(unit, [reads.map((name) => values[name])]).outputs[0])[0]
  }
  expect(values).toMatchObject({ t: '10110u', w: '00uu01', "w'": '1010uu1', sum: '01010uu1' })
  expect(digitsOf(step(adder(6), [[values.a, values.b]]).outputs[0])).toEqual(['01010uu1'])
})

test('takes 5k + 4 bits', () => {
  expect(adder(15).zones.map(({ name, width }) => `${name} ${width}`)).toEqual([
    'T 15',
    'W 15',
    "T' 16",
    "W' 16",
    'T2 17',
  ])
  expect(bitsOf(adder(15).zones)).toBe(79)
})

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
