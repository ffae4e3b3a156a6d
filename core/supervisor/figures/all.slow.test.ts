import { expect, test } from 'vitest'
import { disagreements } from '../../../tests/support/routines.ts'
import { FIGURES } from './all.ts'

/** Every figure that is not named here must agree. */
const DISAGREEMENTS = {
  'Last places that the 5 x 3 product corrects, over every operand': ['does not reproduce: 6, measured 5'],
}

test.each(FIGURES.filter(({ exhaustive }) => exhaustive))('$paper.authors $paper.year: $figure', (figure) => {
  expect(disagreements([figure])).toEqual(DISAGREEMENTS[figure.figure] ?? [])
})
