import { expect, test } from 'vitest'
import { allMsd, valueOfMsd } from '../../tests/support/machine.ts'
import { recodeCarrySave, recodeSignedBits, recodeSkewed, RECODINGS } from './booth-recoding.ts'

const bitsOf = (text) => {
  const bits = [...text.replaceAll(' ', '')].reverse().map((bit) => (bit === 'u' ? -1 : Number(bit)))
  return (place) => bits[place] ?? 0
}

test.each([
  ['signed bits', recodeSignedBits, '110 u00 111', [1, -2, -3, -1]],
  ['signed bits', recodeSignedBits, '010 u00 111', [0, 2, -3, -1]],
  ['signed bits', recodeSignedBits, '010 u00 uuu', [0, 1, 3, 1]],
  ['carry-save bits', recodeCarrySave, '211 020 212', [1, 4, -2, -4]],
  ['skewed windows', recodeSkewed, '1 0u0 u01 u01', [1, -2, -3, -3]],
])('recodes the example of Lyu and Matula (1995) for %s (%#)', (_, recode, bits, digits) => {
  expect(recode(bitsOf(bits), 4, 3).reverse()).toEqual(digits)
})

test.each(Object.keys(RECODINGS))('%s recoding keeps the value, in digits of at most half the radix', (name) => {
  const { windows, recode } = RECODINGS[name]
  for (const k of [2, 3, 4, 8]) {
    const wrong = [1, 7, 8].flatMap(allMsd).filter((text) => {
      const digits = recode(bitsOf(text), windows(text.length, k), k)
      const value = digits.reduceRight((sum, digit) => sum * 2 ** k + digit, 0)
      return BigInt(value) !== valueOfMsd(text) || digits.some((digit) => Math.abs(digit) > 2 ** (k - 1))
    })
    expect(wrong).toEqual([])
  }
})
