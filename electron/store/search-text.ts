/** What a search of the history looks in. SQLite knows the case of ASCII's letters only, so it is folded here. */
import type { JobSummary } from '#core/task/report.ts'

/** Upper case comes last because it makes ß and ss alike, and Greek's two small sigmas. */
export const foldCase = (text: string): string => text.normalize('NFKC').toLowerCase().toUpperCase()

/** The name is first, so that this also sorts jobs by name. */
export const searchText = ({ name, file, methods }: Pick<JobSummary, 'name' | 'file' | 'methods'>): string =>
  foldCase([name, file, ...methods].join('\n'))
