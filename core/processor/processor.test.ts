import { expect, test } from 'vitest'
import { allMsd, everyPair } from '../../tests/support/machine.ts'
import { formatMsd, parseMsd } from '../digits/msd.ts'
import { blankPlanes } from '../digits/planes.ts'
import { SJ_ADDER } from '../units/sj-adder.ts'
import { basicUnitsOf, operatorOf, tablesOf } from './operator.ts'
import { Processor } from './processor.ts'

const TABLES = allMsd(9)
// From the top bit down, these meet the nine entries of a table in order.
const [MAIN, CONTROL] = ['uuu000111', 'u01u01u01']
const J12 = SJ_ADDER.stages[1][0].operator

function shine(processor, main, control) {
  processor.mainLatch.set(parseMsd(main).planes)
  processor.controlLatch.set(parseMsd(control).planes)
  return [0, 1].map((output) => {
    const planes = blankPlanes(processor.bits)
    processor.operate(0, processor.bits, output, planes, 0)
    return formatMsd({ length: processor.bits, planes })
  })
}

test('is reconfigured into each of the 19,683 operators, wherever the bits lie in a word', () => {
  const processor = new Processor(9 * 27)
  for (let first = 0; first < TABLES.length; first += 27) {
    const tables = TABLES.slice(first, first + 27)
    tables.forEach((table, index) => processor.reconfigure(9 * index, 9, operatorOf(table)))
    expect(shine(processor, MAIN.repeat(27), CONTROL.repeat(27))[0]).toBe(tables.reverse().join(''))
  }
  expect(new Set(TABLES).size).toBe(19_683)
})

test('makes each operator from at most 6 basic units', () => {
  const lightOf = (units, main, control) =>
    units.filter((unit) => unit.opensFor === main && unit.controls.includes(control)).map((unit) => unit.light)
  const tableOf = (units) =>
    everyPair([-1, 0, 1])
      .map(([main, control]) => ({ '': '0', V: '1', H: 'u' })[lightOf(units, main, control).join()])
      .join('')
  const units = TABLES.map((table) => basicUnitsOf(operatorOf(table)))
  expect(Math.max(...units.map(({ length }) => length))).toBe(6)
  expect(units.map(tableOf)).toEqual(TABLES)
})

test('decodes the spare pixel of a split operator by itself', () => {
  const processor = new Processor(9)
  processor.reconfigure(0, 9, J12)
  expect(shine(processor, MAIN, CONTROL)).toEqual(['000u010u0', '000000011'])
  expect(tablesOf(J12)).toEqual(['000u010u0', '000000011'])
})

test('a stuck bit gives its digit whatever shines on it, on both outputs of a split operator', () => {
  const processor = new Processor(9, [
    { first: 0, last: 1, digit: -1 },
    { first: 5, last: 5, digit: 0 },
    { first: 8, last: 8, digit: 1 },
  ])
  processor.reconfigure(0, 9, J12)
  expect(shine(processor, MAIN, CONTROL)).toEqual(['1000010uu', '1000000uu'])
})

test('bits that were never configured stay dark', () => {
  expect(shine(new Processor(9), MAIN, CONTROL)[0]).toBe('000000000')
})

test('refuses to reconfigure bits that it does not have', () => {
  expect(() => new Processor(192).reconfigure(190, 3, J12)).toThrow('bits 190 to 192 are outside')
})
