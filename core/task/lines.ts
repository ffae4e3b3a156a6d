/** Tells the kinds of line in a task file apart. */
import type { Entry } from './entries.ts'
import type { Place } from './problems.ts'
import { toAscii } from './text.ts'

export interface Word extends Place {
  text: string
}

export type Line =
  { kind: 'blank' } | { kind: 'version' | 'task' | 'row'; words: Word[] } | { kind: 'entry'; entry: Entry }

const LF = 10
const CR = 13

/** Where the line that begins at `start` ends, before its line break. */
export function lineEnd(bytes: Uint8Array, start: number): number {
  let end = start
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++
  return end
}

/** Where the next line begins. Lines end in LF, CR LF or CR. */
export const afterBreak = (bytes: Uint8Array, end: number): number =>
  Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1))

/** The length of the whole lines at the start of `bytes`. A final CR may be half of a line break. */
export function wholeLines(bytes: Uint8Array): number {
  let end = bytes.length - (bytes.at(-1) === CR ? 1 : 0)
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--
  return end
}

export function readLine(written: string, line: number): Line {
  const text = toAscii(written)
  const assignment = /^(\s*)([a-z][\w-]*)\s*=\s*/i.exec(text)
  if (assignment) {
    const [{ length: start }, { length: indent }, name] = assignment
    const key = name.toLowerCase()
    // A name is free text: it keeps its own punctuation, and the # of "C#".
    const value = key === 'name' ? written.slice(start).split(/(?:^|\s)[#＃]/)[0] : text.slice(start).split('#')[0]
    return { kind: 'entry', entry: { key, keyColumn: indent + 1, value: value.trim(), line, column: start + 1 } }
  }
  const words = Array.from(text.split('#')[0].matchAll(/[^\s,;]+/g), (word) => ({
    text: word[0],
    line,
    column: word.index + 1,
  }))
  if (words.length === 0) return { kind: 'blank' }
  const first = words[0].text.toLowerCase()
  return { kind: first === 'szg' ? 'version' : first === 'task' ? 'task' : 'row', words }
}
