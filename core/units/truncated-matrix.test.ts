import { expect, test } from 'vitest'
import { allMsd, step, valueOfMsd } from '../../tests/support/machine.ts'
import { bitsOf } from '../processor/unit.ts'
import { truncatedMultiplier, truncatedSquarer } from './truncated-matrix.ts'

const binary = (length) => allMsd(length).filter((digits) => !digits.includes('u'))
const digitsFromFoot = (digits) => [...digits].reverse().map((digit) => 'u01'.indexOf(digit) - 1)
const valuesOf = (unit, rows) => rows.map((_, row) => Number(step(unit, [rows[row]]).outputs[0].value(0)))

/** The sum of a matrix's digits, each given with its column, in units of the lowest column that is kept. */
const keptSum = (matrix, omitted, variable) =>
  matrix.reduce((sum, [digit, column]) => {
    if (column >= omitted) return sum + digit * 2 ** (column - omitted)
    return variable && column === omitted - 1 ? sum + digit : sum
  }, 0)

const CASES = [0, 1, 3, 4].flatMap((omitted) =>
  [false, true].map((variable) => ({ omitted, variable, constantWidth: 2 })),
)

test.each(CASES)('a multiplier sums its constant and the columns from $omitted up (variable: $variable)', (cut) => {
  const multiplicands = ['01111', '00101', 'u0000', 'u1111', 'u0110']
  const rows = multiplicands.flatMap((a) => binary(3).map((x) => [a, x, '10']))
  const expected = rows.map(([a, x]) => {
    const matrix = digitsFromFoot(a).flatMap((ai, i) => digitsFromFoot(x).map((xj, j) => [ai * xj, i + j]))
    return 2 + keptSum(matrix, cut.omitted, cut.variable)
  })
  expect(valuesOf(truncatedMultiplier(5, 3, cut), rows)).toEqual(expected)
})

test.each(CASES)('a squarer sums its folded matrix from column $omitted up (variable: $variable)', (cut) => {
  const rows = binary(5).map((x) => [x, '01'])
  const expected = rows.map(([digits]) => {
    const x = digitsFromFoot(digits)
    const matrix = x.flatMap((xi, i) => [
      [xi * (1 - (x[i - 1] ?? 0)), 2 * i],
      ...x.slice(0, i).map((xj, j) => [xi * xj, j === i - 1 ? 2 * i + 1 : i + j + 1]),
    ])
    expect(keptSum(matrix, 0, false)).toBe(Number(valueOfMsd(digits)) ** 2)
    return 1 + keptSum(matrix, cut.omitted, cut.variable)
  })
  expect(valuesOf(truncatedSquarer(5, cut), rows)).toEqual(expected)
})

test('leaving columns out saves bits, and a matrix with none left gives its constant', () => {
  const without = (omitted) => truncatedMultiplier(10, 7, { omitted, variable: false, constantWidth: 2 })
  expect(bitsOf(without(5).zones)).toBeLessThan(bitsOf(without(0).zones) - 15)
  expect(valuesOf(without(20), [['0111111111', '1111111', '11']])).toEqual([3])
})
