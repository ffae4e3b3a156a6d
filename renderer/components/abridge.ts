export interface Abridged {
  head: string
  /** How many characters are left out between the head and the tail. */
  hidden: number
  tail: string
}

/** The room that the mark of the gap takes, in characters. */
const MARK = 8

/** Fits a number into so many characters. Both ends stay in sight, and the gap says how much is missing. */
export function abridge(text: string, room: number): Abridged {
  if (text.length <= room) return { head: text, hidden: 0, tail: '' }
  const kept = Math.max(2, room - MARK)
  const tail = text.slice(-Math.floor(kept / 2))
  const head = text.slice(0, kept - tail.length)
  return { head, hidden: text.length - kept, tail }
}
