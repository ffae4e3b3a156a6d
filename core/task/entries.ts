/** The `key = value` lines of a task file, and readers for the kinds of value they hold. */
import { InputError, type Place } from './problems.ts'

/** Its place is that of the value. */
export interface Entry extends Place {
  key: string
  keyColumn: number
  value: string
}

export type Entries = Partial<Record<string, Entry>>

export const valuesIn = (entries: Entries): Record<string, string> =>
  Object.fromEntries(Object.values(entries).map((entry) => [entry!.key, entry!.value]))

export const keyPlace = ({ line, keyColumn }: Entry): Place => ({ line, column: keyColumn })

/** The first choice is the default. */
export function choiceOf<const Choice extends string>(entry: Entry | undefined, choices: readonly Choice[]): Choice {
  if (!entry) return choices[0]
  const choice = choices.find((candidate) => candidate === entry.value.toLowerCase())
  if (choice !== undefined) return choice
  throw new InputError(entry, 'bad-choice', { key: entry.key, text: entry.value, choices: choices.join(', ') })
}

export function wholeNumberOf(entry: Entry | undefined, least: number, most: number): number | undefined {
  if (!entry) return undefined
  const number = /^\+?\d+$/.test(entry.value) ? Number(entry.value) : NaN
  if (number >= least && number <= most) return number
  throw new InputError(entry, 'bad-whole-number', { key: entry.key, text: entry.value, least, most })
}

const EXPONENTS: Record<string, number> = { '': 0, m: -3, u: -6, µ: -6, μ: -6, n: -9, p: -12 }

/** In seconds. */
export function durationOf(entry: Entry | undefined): number | undefined {
  if (!entry) return undefined
  const [, amount, prefix] = /^(\d{1,15}(?:\.\d+)?)\s*([muµμnp]?)s$/.exec(entry.value.toLowerCase()) ?? []
  const seconds = Number(`${amount}e${EXPONENTS[prefix]}`)
  if (seconds > 0) return seconds
  throw new InputError(entry, 'bad-duration', { key: entry.key, text: entry.value })
}
