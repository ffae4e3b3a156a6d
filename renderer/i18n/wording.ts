/** Words what the core says, in the user's language. Whatever has no Chinese yet is shown in English. */
import type { LogEntry } from '#core/task/log.ts'
import type { Problem } from '#core/task/problems.ts'
import { fillIn, type Values } from '#core/task/wording.ts'
import { inLanguage, language } from './catalogue.ts'
import { CHINESE_EVENTS } from './events.ts'
import { FIGURES } from './figures.ts'
import { CHINESE_PHRASES } from './phrases.ts'
import { CHINESE_PROBLEMS } from './problems.ts'

/** A method's or an option's summary, a unit's name, or a row's error. */
export function phrase(english: string): string {
  // The name of a user's unit is theirs.
  if (/^unit [\w-]+$/.test(english)) return inLanguage([english, english.replace('unit', '运算器')])
  const [, unit, copies] = /^(.+) \((\d+) side by side\)$/.exec(english) ?? []
  if (copies) return inLanguage([english, `${phrase(unit)}（${copies} 个并排）`])
  const known = [english, english.replace(/\d+/g, '{}')].find((key) => Object.hasOwn(CHINESE_PHRASES, key))
  if (language.value !== 'zh' || !known) return english
  const numbers = english.match(/\d+/g) ?? []
  return CHINESE_PHRASES[known].replaceAll('{}', () => numbers.shift() ?? '')
}

const worded = (english: string, chinese: string | undefined, values: Values) =>
  language.value === 'zh' && chinese ? fillIn(chinese, values) : english

/** The cause alone, without the line and column. */
export const problemText = ({ code, values, message }: Problem): string =>
  worded(message, CHINESE_PROBLEMS[code], values)

export function logText({ event, values, message }: LogEntry): string {
  const named = Object.entries(values).map(([key, value]) => [key, phrase(String(value))])
  return worded(message, CHINESE_EVENTS[event], Object.fromEntries(named))
}

export const figureLabel = (name: string): string => (Object.hasOwn(FIGURES, name) ? inLanguage(FIGURES[name]) : name)
