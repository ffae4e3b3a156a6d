/** From MSD to ordinary binary on the host, which is the first step of printing a number or of checking it. */
import type { Planes } from './planes.ts'

/** The most word pairs that `readMagnitude` takes. */
export const SHORT_PAIRS = 8

/** The magnitude last read, in 32-bit words, lowest first. A word of zeros follows them. */
export const MAGNITUDE = new Uint32Array(SHORT_PAIRS + 2)

/** Reads the `pairs` word pairs from word `first`. Returns how many words it wrote, negated for a negative number. */
export function readMagnitude(planes: Planes, first: number, pairs: number): number {
  let top = first + 2 * pairs - 2
  while (top > first && (planes[top] | planes[top + 1]) === 0) top -= 2

  // The top nonzero digit has the number's sign, so its plane is the greater one.
  const greater = Number(planes[top + 1] >>> 0 > planes[top] >>> 0)
  let words = 0
  for (let word = first, borrow = 0; word <= top; word += 2) {
    const plus = planes[word + greater]
    const minus = planes[word + 1 - greater]
    const difference = (plus - minus - borrow) | 0
    // No digit is in both planes, so a word borrows when its top digit is u, or is 0 and had to pass a borrow on.
    borrow = (minus | (difference & ~plus)) >>> 31
    MAGNITUDE[words++] = difference
  }
  MAGNITUDE[words] = 0
  return words * (1 - 2 * greater)
}
