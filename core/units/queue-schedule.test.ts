import { expect, test } from 'vitest'
import { queueSchedule } from './queue-schedule.ts'

const laterAdditions = (n) =>
  queueSchedule(n)
    .filter(({ sum }) => sum.startsWith('G'))
    .map(({ operands, entry }) => `${operands.toSorted().join('+')} in ${entry}`)

test('pairs and times the additions that give Table 4', () => {
  expect(laterAdditions(8)).toEqual(['H0+H1 in 8', 'H2+H3 in 12', 'G0+G1 in 18'])
  expect(laterAdditions(9)).toEqual(['H0+H1 in 8', 'H2+P8 in 10', 'G0+H3 in 13', 'G1+G2 in 20'])
})

/** What is wrong with a schedule. */
function flawsOf(n) {
  const waiting = new Map(Array.from({ length: n }, (_, j) => [`P${j}`, j + 1]))
  const slots = new Set()
  const flaws = []
  for (const { sum, operands, entry } of queueSchedule(n)) {
    if (slots.has(entry % n)) flaws.push(`${sum} meets another row's addition`)
    for (const name of operands) {
      if (!(waiting.get(name) < entry)) flaws.push(`${name} is late, or used twice`)
      waiting.delete(name)
    }
    slots.add(entry % n)
    waiting.set(sum, entry + 2)
  }
  if (waiting.size > 1) flaws.push('a term is left out')
  return flaws.map((flaw) => `n = ${n}: ${flaw}`)
}

test('adds every term once, with no conflict and no late operand, up to the widest multiplier that fits', () => {
  const widths = [...Array.from({ length: 400 }, (_, index) => index + 1), 1023, 1024, 2047, 2048, 4093, 4094]
  expect(widths.flatMap(flawsOf)).toEqual([])
})
