/** Dates and shares, as the user's language writes them. */
import { language, LANGUAGE_TAGS } from './catalogue.ts'

const formatOf = (tag: string) =>
  new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeStyle: 'medium', hourCycle: 'h23' })
const MOMENT_FORMATS = { en: formatOf('en-GB'), zh: formatOf(LANGUAGE_TAGS.zh) }

/** An ISO time, in the user's own time zone. */
export function formatMoment(time: string): string {
  const date = new Date(time)
  return Number.isNaN(date.getTime()) ? time : MOMENT_FORMATS[language.value].format(date)
}

export const formatShare = (share: number): string =>
  share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: share < 0.1 ? 2 : 3 })
