import { expect, test } from 'vitest'
import { allMsd, digitsOf, everyPair, step, valueOfMsd } from '../../tests/support/machine.ts'
import { cycleOf } from '../processor/unit.ts'
import { cascadeOf } from './network.ts'
import { SJ_ADDER } from './sj-adder.ts'

const [{ unit }] = cascadeOf(SJ_ADDER, 4).steps

test('takes 4k + 2 bits, since one zone gives both J1 and J2', () => {
  expect(unit.zones.map(({ name, width }) => `${name} ${width}`)).toEqual(['S1 4', 'S2 4', 'J12 5', 'J3 5'])
  expect(unit.feeds.map((feed) => feed.signals.length)).toEqual([1, 1, 2, 1])
})

test('adds all 4-digit operands exactly in 5 digits, one sum a cycle after the third', () => {
  const rows = everyPair(allMsd(4))
  const { outputs, ticks } = step(unit, rows)
  expect(outputs[0].width).toBe(5)
  expect(digitsOf(outputs[0]).map(valueOfMsd)).toEqual(rows.map(([a, b]) => valueOfMsd(a) + valueOfMsd(b)))
  expect([...ticks].map(cycleOf)).toEqual(rows.map((_, row) => row + 3))
})
