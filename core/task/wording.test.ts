import { expect, test } from 'vitest'
import { fillIn, formatSeconds, printable } from './wording.ts'

test('a plural agrees with the number before it', () => {
  const template = '{rows} row(s) of {op}, {passes} pass(es)'
  expect(fillIn(template, { rows: 1, op: 'f(s)', passes: 2 })).toBe('1 row of f(s), 2 passes')
  expect(fillIn(template, { rows: 0, op: 'add', passes: 1 })).toBe('0 rows of add, 1 pass')
})

test('fills in names, and takes values as they are', () => {
  expect(fillIn('{text} needs {bits}', { text: '$& {bits}', bits: 0 })).toBe('$& {bits} needs 0')
})

test('shows control characters as escapes, and leaves other text', () => {
  expect(printable('乘法\x1b[2J\u202e')).toBe('乘法\\u001b[2J\\u202e')
})

test.each([
  [0, '0 s'],
  [1234.56, '1235 s'],
  [0.99999, '1 s'],
  [0.02, '20 ms'],
  [1e-6, '1 µs'],
  [109e-9, '109 ns'],
  [1e-13, '0.1 ps'],
])('writes %d seconds as %s', (seconds, text) => {
  expect(formatSeconds(seconds)).toBe(text)
})
