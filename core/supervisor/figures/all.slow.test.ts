import { expect, test } from 'vitest'
import { disagreements } from '../../../tests/support/routines.ts'
import { FIGURES } from './all.ts'

/** Every figure that is not named here must agree. */
const DISAGREEMENTS = {
  'The worst error in last places of the 24-bit root, split 7,7,9': ['does not reproduce: below 1, measured 1.08485'],
  'The worst error in last places of the smallest 24-bit sine, m = 3': [
    'does not reproduce: below 1, measured 5.83636',
  ],
  'The worst error in last places of the smallest 24-bit 2^x, m = 3': ['does not reproduce: below 1, measured 2.78514'],
  'Last places that the 5 x 3 product corrects, over every operand': ['does not reproduce: 6, measured 5'],
}

test.each(FIGURES.filter(({ exhaustive }) => exhaustive))('$paper.authors $paper.year: $figure', (figure) => {
  expect(disagreements([figure])).toEqual(DISAGREEMENTS[figure.figure] ?? [])
})
