import { expect, test } from 'vitest'
import { digitsOf, step } from '../../tests/support/machine.ts'
import { M } from '../units/partial-products.ts'
import { timingOf } from './timing.ts'
import { UnitBuilder } from './unit-builder.ts'
import { Wire } from './wire.ts'

function begin() {
  const unit = new UnitBuilder('toy', [4, 4])
  const [a, b] = unit.operands
  return { unit, a, b, zone: unit.zone('M', 'M', 4, M) }
}

test('an operation takes 2t, or 1t with the control operand held', () => {
  const { unit, a, b, zone } = begin()
  const [once] = unit.feed(zone, 0, a, b)
  const [twice] = unit.feed(zone, 2, once, b, true)
  const toy = unit.finish(3, once, twice)
  const { outputs, ticks } = step(toy, [
    ['1u01', 'uu10'],
    ['1111', '0u1u'],
  ])
  expect(outputs.map(digitsOf)).toEqual([
    ['u100', '0u1u'],
    ['1u00', '0111'],
  ])
  expect([...ticks]).toEqual([3, 6])
  expect(timingOf(toy)).toEqual({ latency: 3, interval: 3, partTicks: { M: 3 }, bitTicks: 12 })
})

test('wires shift, cut, repeat and join digits', () => {
  const { unit, a, b, zone } = begin()
  const [c] = unit.feed(zone, 0, a, b)
  const toy = unit.finish(2, c.shift(2), c.slice(1, 2), c.spread(2, 3), Wire.row([c, a], 5))
  expect(step(toy, [['1u01', '1111']]).outputs.flatMap(digitsOf)).toEqual(['1u0100', 'u0', 'uuu', '1u0101u01'])
})

test('refuses a feed whose operands are not ready', () => {
  const { unit, a, b, zone } = begin()
  const [c] = unit.feed(zone, 0, a, b)
  expect(() => unit.feed(zone, 1, c, b)).toThrow('toy: zone M is fed at tick 1, before its operands are ready')
})

test('refuses a timetable in which two rows would meet in a zone', () => {
  const { unit, a, b, zone } = begin()
  unit.feed(zone, 0, a, b)
  const [c] = unit.feed(zone, 4, a, b)
  expect(() => unit.finish(4, c)).toThrow('toy: zone M is fed twice at tick 4')
})
