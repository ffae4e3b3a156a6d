import fc from 'fast-check'
import { expect, test } from 'vitest'
import { abridge } from './abridge.ts'

test('a number that fits keeps every digit, leading zeros too', () => {
  expect(abridge('0001u', 5)).toEqual(['0001u'])
})

test('a point is never left out', () => {
  expect(abridge(`-${'1'.repeat(30)}.${'2'.repeat(40)}`, 20)).toEqual(['-11', 28, '.', 37, '222'])
})

test.each([
  ['[0.33333333333333331,0.33333333333333338]', '[0.3333333…,0.3333333…]'],
  ['[-inf,1.0000000000000001e+300]', '[-inf,1.00…e+300]'],
  [`[-${'9'.repeat(29)}.5,0.0000012345678901]`, '[-9.99…e+28,0.0000012…]'],
])('%s keeps the size and the first digits of both ends', (text, short) => {
  expect(abridge(text, 23)).toEqual([short])
})

test('what is shown and what is counted add up to the number', () => {
  const numbers = fc.stringMatching(/^-?\d{1,60}(\.\d{1,60})?$/, { size: 'max' })
  fc.assert(
    fc.property(numbers, fc.integer({ min: 14, max: 60 }), (text, room) => {
      const parts = abridge(text, room)
      const pattern = parts.map((part) => (typeof part === 'number' ? `\\d{${part}}` : part.replace('.', '\\.')))
      expect(text).toMatch(new RegExp(`^${pattern.join('')}$`))
      expect(parts.filter((part) => typeof part === 'string').join('').length).toBeLessThanOrEqual(room)
    }),
  )
})
