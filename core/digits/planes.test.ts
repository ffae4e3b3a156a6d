import fc from 'fast-check'
import { expect, test } from 'vitest'
import { msdText, valueOfMsd } from '../../tests/support/machine.ts'
import { formatMsd, parseMsd, symbolOf } from './msd.ts'
import { copyDigits, DIGITS, fillDigits, smallValue } from './planes.ts'

const LENGTH = 160
const address = fc.nat(80)
const part = (text, from, count) => text.slice(LENGTH - from - count, LENGTH - from)
const overwritten = (text, at, digits) => text.slice(0, LENGTH - at - digits.length) + digits + text.slice(LENGTH - at)

test('copies digits across word boundaries, and leaves their neighbours', () => {
  fc.assert(
    fc.property(msdText(LENGTH), msdText(LENGTH), address, address, address, (before, source, at, from, count) => {
      const target = parseMsd(before)
      copyDigits(target.planes, at, parseMsd(source).planes, from, count)
      expect(formatMsd(target)).toBe(overwritten(before, at, part(source, from, count)))
    }),
  )
})

test('fills a run with one digit', () => {
  fc.assert(
    fc.property(msdText(LENGTH), address, address, fc.constantFrom(...DIGITS), (before, at, count, digit) => {
      const target = parseMsd(before)
      fillDigits(target.planes, at, count, digit)
      expect(formatMsd(target)).toBe(overwritten(before, at, symbolOf(digit).repeat(count)))
    }),
  )
})

test('reads the value of up to 53 digits', () => {
  fc.assert(
    fc.property(msdText(LENGTH), address, fc.nat(53), (text, from, count) => {
      expect(BigInt(smallValue(parseMsd(text).planes, from, count))).toBe(valueOfMsd(part(text, from, count)))
    }),
  )
})
