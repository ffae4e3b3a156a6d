/** A figure's title and values in the user's language. Whatever has no Chinese yet is shown in English. */
import { language } from '../i18n/catalogue.ts'
import { DIVISION_TITLES } from './chinese/division.ts'
import { FUNCTION_TITLES } from './chinese/functions.ts'
import { OPTICAL_TITLES } from './chinese/optical.ts'
import { TERMS, VALUES } from './chinese/terms.ts'

/** Many titles are made from one pattern, so an entry may have the gaps {1}, {2}… The first entry that fits is taken. */
function translator(entries: Record<string, string>): (english: string) => string {
  const patterns = Object.entries(entries).map(([english, chinese]) => {
    const source = english.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{\d\}/g, '(.+?)')
    return { shape: new RegExp(`^${source}$`), chinese }
  })
  return function translate(english): string {
    const pattern = patterns.find(({ shape }) => shape.test(english))
    const gaps = pattern?.shape.exec(english)
    return pattern && gaps ? pattern.chinese.replace(/\{(\d)\}/g, (_, gap) => translate(gaps[gap])) : english
  }
}

const translateTitle = translator({ ...OPTICAL_TITLES, ...DIVISION_TITLES, ...FUNCTION_TITLES, ...TERMS })

/** A gap may hold a word or a formula, and only a formula is set off by spaces. */
export const chineseTitle = (english: string): string =>
  translateTitle(english).replace(/(?<=\p{Script=Han})(?=\w)|(?<=\w)(?=\p{Script=Han})/gu, ' ')
export const chineseValue = translator(VALUES)

export const figureTitle = (english: string): string => (language.value === 'zh' ? chineseTitle(english) : english)
export const valueText = (english: string): string => (language.value === 'zh' ? chineseValue(english) : english)
