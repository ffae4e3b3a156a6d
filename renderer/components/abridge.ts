/** The most that a character of the class `mono` takes, in pixels. Some screens round its 7.5 up. */
export const MONO_WIDTH = 8

/** The room that the mark of a gap takes, in characters. */
const MARK = 7

/** An end of an interval keeps its first digits and its size. Its last digits tell little without the rest. */
function shortEnd(text: string, room: number): string {
  const [, sign, whole, fraction = '', tens = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]\d+))?$/.exec(text) ?? []
  if (text.length <= room || !whole) return text
  const digits = whole + fraction
  const first = digits.search(/[1-9]/)
  if (tens === '0' && Math.max(whole.length, first) + sign.length + 3 <= room) return `${text.slice(0, room - 1)}…`
  const power = whole.length - 1 - first + Number(tens)
  const exponent = `e${power < 0 ? '' : '+'}${power}`
  const kept = `${digits[first]}.${digits.slice(first + 1)}`.slice(
    0,
    Math.max(1, room - sign.length - exponent.length - 1),
  )
  return `${sign}${kept}…${exponent}`
}

/**
 * Fits a number into so many characters. It gives pieces of text, and between them the count of the digits left out.
 * Both ends and the point stay in sight, so that the number's size can still be read.
 */
export function abridge(text: string, room: number): (string | number)[] {
  if (text.length <= room) return [text]
  const ends = /^\[([^,]+),([^,]+)\]$/.exec(text)?.slice(1)
  if (ends) return [`[${ends.map((end) => shortEnd(end, Math.floor((room - 3) / 2))).join()}]`]
  const cut = (marks: number) => {
    const kept = Math.max(3, Math.floor(room) - marks * MARK)
    const [from, to] = [Math.ceil(kept / 2), text.length - Math.floor(kept / 2)]
    return [text.slice(0, from), text.slice(from, to), text.slice(to)]
  }
  const [head, middle, tail] = cut(cut(1)[1].includes('.') ? 2 : 1)
  const gaps = middle.split(/(\.)/).map((part) => (part === '.' ? part : part.length))
  return [head, ...gaps, tail].filter(Boolean)
}
