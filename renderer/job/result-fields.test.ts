import { expect, test } from 'vitest'
import { fieldsOf, shareRoom } from './result-fields.ts'

const operands = [{ value: '5', msd: '0101' }]
const labelsOf = (row, twosComplement = false) =>
  fieldsOf({ row: 0, operands, verified: true, ...row }, { point: 0, twosComplement }).map(({ label }) => label())

test('a row shows whatever its method reports', () => {
  expect(labelsOf({ value: '2', msd: '10', cycle: 3, remainder: '1', ulps: '0.5' })).toEqual([
    'a',
    'a in MSD',
    'Result',
    'Result in MSD',
    'Remainder',
    'ulps',
  ])
  expect(labelsOf({ error: 'division by zero' })).toEqual(['a', 'a in MSD'])
})

test("a two's complement word is not called MSD", () => {
  expect(labelsOf({ msd: '1011' }, true).at(-1)).toBe("Two's complement")
})

test('narrow columns get what they want, and wide ones share the rest', () => {
  expect(shareRoom([10, 20], 100, 18)).toEqual([10, 20])
  expect(shareRoom([500, 10, 90], 100, 18)).toEqual([45, 10, 45])
  expect(shareRoom([500, 10, 90], 20, 18)).toEqual([18, 10, 18])
})
