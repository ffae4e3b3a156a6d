import { expect, test } from 'vitest'
import { ALWAYS, formulaFor, INPUTS, NEVER } from './formula.ts'

const GATES = { and: (x, y) => x & y, or: (x, y) => x | y, xor: (x, y) => x ^ y, andnot: (x, y) => x & ~y }

function evaluate(mask) {
  const formula = formulaFor(mask)
  if (formula !== 'given') return GATES[formula.gate](evaluate(formula.left), evaluate(formula.right))
  expect([...INPUTS, NEVER, ALWAYS]).toContain(mask)
  return mask
}

test('builds each of the 512 functions from the four input planes', () => {
  const masks = [...Array(512).keys()]
  expect(masks.map(evaluate)).toEqual(masks)
})
