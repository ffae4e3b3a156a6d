import { expect, test } from 'vitest'
import { progressLine } from './progress.ts'

test('the bar fills with the rows that are done', () => {
  expect(progressLine({ id: 7, rows: 1_000_000, rowsDone: 250_000 })).toBe(
    'Job 7 [######..................] 250,000 of 1,000,000 rows; Ctrl+C cancels',
  )
  expect(progressLine({ id: 7, rows: 0, rowsDone: 0 })).toContain(`[${'.'.repeat(24)}]`)
})
