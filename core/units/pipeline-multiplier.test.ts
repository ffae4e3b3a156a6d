import { expect, test } from 'vitest'
import { boundaryMsd, digitsOf, everyPair, randomMsd, step, valueOfMsd } from '../../tests/support/machine.ts'
import { pipelineMultiplier } from './pipeline-multiplier.ts'

const ROUTINE = pipelineMultiplier(40, 40)

function expectExact(unit, rows) {
  const products = digitsOf(step(unit, rows).outputs[0])
  expect(products.map(valueOfMsd)).toEqual(rows.map(([a, b]) => valueOfMsd(a) * valueOfMsd(b)))
}

test('takes 109t a product', () => {
  expect([...step(ROUTINE, everyPair(['1', 'u'], ['1'])).ticks]).toEqual([109, 218])
})

test.each(['1', '2'])("M by way %s gives the same digits as by way 1'", (way) => {
  const rows = everyPair(randomMsd(3, 40))
  const digitsBy = (unit) => digitsOf(step(unit, rows).outputs[0])
  expect(digitsBy(pipelineMultiplier(40, 40, way))).toEqual(digitsBy(ROUTINE))
})

test('multiplies boundary operands exactly', () => {
  expectExact(ROUTINE, everyPair(boundaryMsd(40)))
})
