import { expect, test } from 'vitest'
import { boundaryMsd, digitsOf, everyPair, randomMsd, step, valueOfMsd } from '../../tests/support/machine.ts'
import { timingOf } from '../processor/timing.ts'
import { bitsOf, layOutZones } from '../processor/unit.ts'
import { pipelineMultiplier } from './pipeline-multiplier.ts'

const ROUTINE = pipelineMultiplier(40, 40)

function expectExact(unit, rows) {
  const products = digitsOf(step(unit, rows).outputs[0])
  expect(products.map(valueOfMsd)).toEqual(rows.map(([a, b]) => valueOfMsd(a) * valueOfMsd(b)))
}

test('has the zones of Hu et al. (2014), and a product of 91 digits', () => {
  expect(ROUTINE.zones.map((zone) => zone.name)).toEqual(['M', 'T', 'W', "T'", "W'", 'T2'])
  expect([...layOutZones(ROUTINE.zones, 0), bitsOf(ROUTINE.zones)]).toEqual([0, 40, 129, 218, 308, 398, 489])
  expect(ROUTINE.outputs[0].width).toBe(91)
})

test('takes 53 adder cycles and 109t a product', () => {
  expect(timingOf(ROUTINE).partTicks.adder).toBe(2 * 53)
  expect([...step(ROUTINE, everyPair(['1', 'u'], ['1'])).ticks]).toEqual([109, 218])
})

test.each([
  ['1', 80, 40],
  ['2', 2, 1600],
  ["1'", 41, 40],
])('M by way %s takes %dt on %d bits, and gives the same digits', (way, ticks, bits) => {
  const unit = pipelineMultiplier(40, 40, way)
  expect([timingOf(unit).partTicks.M, unit.zones[0].width]).toEqual([ticks, bits])
  const rows = everyPair(randomMsd(3, 40))
  expect(digitsOf(step(unit, rows).outputs[0])).toEqual(digitsOf(step(ROUTINE, rows).outputs[0]))
})

test('512 bits hold 42 x 42 digits and no more', () => {
  expect([42, 43].map((n) => bitsOf(pipelineMultiplier(n, n).zones))).toEqual([511, 522])
})

test('multiplies boundary operands exactly', () => {
  expectExact(ROUTINE, everyPair(boundaryMsd(40)))
})

test('multiplies 10,000 random 40-digit pairs exactly', () => {
  const [a, b] = [1, 2].map((seed) => randomMsd(10_000, 40, seed))
  expectExact(
    ROUTINE,
    a.map((digits, row) => [digits, b[row]]),
  )
})
