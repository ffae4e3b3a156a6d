/** Finds what parts a table's cells: the character that leaves the most rows as well-formed numbers. */
import { InputError } from '../problems.ts'
import { OPERATIONS, type Syntax } from '../syntax.ts'
import { isDecimalNumber } from '../written-number.ts'
import { cellsOf, isMeantAsNumber } from './cells.ts'
import { SEPARATORS } from './options.ts'

export interface NumberedLine {
  line: number
  written: string
}

export function findSeparator(lines: readonly NumberedLine[], { op, notation }: Syntax): string {
  const wanted = OPERATIONS[op]
  const isWellFormed = (text: string) => isDecimalNumber(text) || /^[^\s,;|]+$|^\[[^[\]]*\]$/.test(text)

  /** A row scores 2 for just the operands, 1 for more numbers than that or fewer, and 0 for a mangled one. */
  function scoreOf({ written, line }: NumberedLine, separator: string): number {
    const cells = cellsOf(written, line, separator) ?? []
    const numbers = cells.filter(({ text }) => isMeantAsNumber(text, notation))
    if (cells.length < 2 || numbers.length === 0 || !numbers.every(({ text }) => isWellFormed(text))) return 0
    return numbers.length === wanted ? 2 : 1
  }

  const separators: string[] = Object.values(SEPARATORS)
  const scores = separators.map((separator) => lines.reduce((sum, line) => sum + scoreOf(line, separator), 0))
  const best = Math.max(...scores)
  if (best === 0) return separators.find((separator) => lines.at(-1)?.written.includes(separator)) ?? ','

  const separator = separators[scores.indexOf(best)]
  // 1,234 567 is two numbers whether the comma parts them or the space.
  const twoWays =
    separator === ',' &&
    scores[separators.indexOf(' ')] === best &&
    lines.find((line) => scoreOf(line, ',') === 2 && scoreOf(line, ' ') === 2 && /^[-+\d,. ]+$/.test(line.written))
  if (twoWays) throw new InputError({ line: twoWays.line, column: 1 }, 'ambiguous-row', { text: twoWays.written })
  return separator
}
