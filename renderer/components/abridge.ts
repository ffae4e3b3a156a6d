/** The most that a character of the class `mono` takes, in pixels. Some screens round its 7.5 up. */
export const MONO_WIDTH = 8

/** The room that the mark of a gap takes, in characters. */
const MARK = 7

/**
 * Fits a number into so many characters. It gives pieces of text, and between them the count of the digits left out.
 * Both ends and the point stay in sight, so that the number's size can still be read.
 */
export function abridge(text: string, room: number): (string | number)[] {
  if (text.length <= room) return [text]
  const cut = (marks: number) => {
    const kept = Math.max(3, Math.floor(room) - marks * MARK)
    const [from, to] = [Math.ceil(kept / 2), text.length - Math.floor(kept / 2)]
    return [text.slice(0, from), text.slice(from, to), text.slice(to)]
  }
  const [head, middle, tail] = cut(cut(1)[1].includes('.') ? 2 : 1)
  const gaps = middle.split(/(\.)/).map((part) => (part === '.' ? part : part.length))
  return [head, ...gaps, tail].filter(Boolean)
}
