import { expect, test } from 'vitest'
import { MOST_PIXELS, scrollScale } from './scroll-scale.ts'

test('a short list scrolls pixel for pixel, and one that fits does not scroll', () => {
  const scale = scrollScale(3000, 300)
  expect([scale.barRange, scale.toBar(123), scale.toList(123)]).toEqual([2700, 123, 123])
  expect(scrollScale(100, 300).toList(0)).toBe(0)
})

test('the bar of sixteen million rows stays short, and reaches both ends', () => {
  const scale = scrollScale(16e6 * 28, 300)
  expect(scale.barRange).toBe(MOST_PIXELS)
  expect([scale.toList(0), scale.toList(MOST_PIXELS - 0.5)]).toEqual([0, 16e6 * 28 - 300])
  expect(scale.toList(scale.toBar(123_456_789))).toBeCloseTo(123_456_789)
})
