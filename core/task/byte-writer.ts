/** Builds text as UTF-8 bytes. Millions of results go through here, so digits never become strings. */
import type { Column } from '../digits/column.ts'
import { toUtf8 } from './text.ts'

const ZERO = 48
const MINUS = 45
const SYMBOLS = toUtf8('01u')

/** The four characters, most significant first, for each four bits of `ones` above four of `us`. */
const QUARTETS = Uint32Array.from({ length: 256 }, (_, bits) =>
  [3, 2, 1, 0].reduce(
    (word, place) => word * 256 + SYMBOLS[(bits >> (place + 4)) & 1 ? 1 : ((bits >> place) & 1) * 2],
    0,
  ),
)

/** Above this many words, BigInt's conversion to decimal is the faster one. */
const SHORT_WORDS = 8
/** A remainder below this, times 2^32, is still exact in a double. */
const GROUP = 1e6
const magnitude = new Float64Array(SHORT_WORDS)
const groups = new Int32Array(2 * SHORT_WORDS)

export class ByteWriter {
  private bytes: Uint8Array
  private view: DataView
  private size = 0

  constructor(expectedSize: number) {
    this.bytes = new Uint8Array(expectedSize)
    this.view = new DataView(this.bytes.buffer)
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.size)
  }

  text(text: string): this {
    const bytes = this.room(text.length)
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code > 127) return this.append(toUtf8(text))
      bytes[this.size + index] = code
    }
    this.size += text.length
    return this
  }

  /** A whole number that is not negative. */
  number(value: number): this {
    if (value > 0x7fffffff) return this.text(String(value))
    let length = 1
    for (let power = 10; power <= value; power *= 10) length++
    return this.padded(value, length)
  }

  /** A row's digits, most significant first. */
  msd({ planes, pairs, lengths }: Column, row: number): this {
    const bytes = this.room(lengths[row])
    let { size } = this
    for (let place = lengths[row]; place > 0;) {
      const step = place % 4 === 0 ? 4 : 1
      place -= step
      const word = 2 * (pairs * row + (place >>> 5))
      const ones = planes[word] >>> place
      const us = planes[word + 1] >>> place
      if (step === 4) this.view.setUint32(size, QUARTETS[((ones & 15) << 4) | (us & 15)])
      else bytes[size] = SYMBOLS[(ones & 1) + 2 * (us & 1)]
      size += step
    }
    this.size = size
    return this
  }

  /** A row's value in decimal. */
  decimal(column: Column, row: number): this {
    const { planes } = column
    if (column.pairs > SHORT_WORDS) return this.text(column.value(row).toString())
    const first = 2 * column.pairs * row
    let words = column.pairs
    while (words > 1 && (planes[first + 2 * words - 2] | planes[first + 2 * words - 1]) === 0) words--

    // The top nonzero digit has the number's sign, so its plane is the greater one.
    const greater = planes[first + 2 * words - 1] >>> 0 > planes[first + 2 * words - 2] >>> 0 ? 1 : 0
    if (greater === 1) this.room(1)[this.size++] = MINUS
    for (let word = 0, borrow = 0; word < words; word++) {
      const difference =
        (planes[first + 2 * word + greater] >>> 0) - (planes[first + 2 * word + 1 - greater] >>> 0) - borrow
      borrow = difference < 0 ? 1 : 0
      magnitude[word] = difference + borrow * 2 ** 32
    }

    let count = 0
    while (words > 0) {
      let remainder = 0
      for (let word = words - 1; word >= 0; word--) {
        const dividend = remainder * 2 ** 32 + magnitude[word]
        magnitude[word] = Math.floor(dividend / GROUP)
        remainder = dividend - magnitude[word] * GROUP
      }
      groups[count++] = remainder
      while (words > 0 && magnitude[words - 1] === 0) words--
    }
    this.number(groups[--count])
    while (count > 0) this.padded(groups[--count], 6)
    return this
  }

  private padded(value: number, length: number): this {
    const bytes = this.room(length)
    for (let at = this.size + length - 1, rest = value | 0; at >= this.size; at--) {
      const tens = (rest / 10) | 0
      bytes[at] = ZERO + rest - 10 * tens
      rest = tens
    }
    this.size += length
    return this
  }

  append(more: Uint8Array): this {
    this.room(more.length).set(more, this.size)
    this.size += more.length
    return this
  }

  private room(needed: number): Uint8Array {
    if (this.size + needed > this.bytes.length) {
      const grown = new Uint8Array(2 * (this.size + needed))
      grown.set(this.bytes)
      this.bytes = grown
      this.view = new DataView(grown.buffer)
    }
    return this.bytes
  }
}
