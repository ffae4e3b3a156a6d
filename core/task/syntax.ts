/** The operations, and the options that say how a task's operands are written. */
import { choiceOf, keyPlace, wholeNumberOf, type Entries } from './entries.ts'
import { LIMITS } from './limits.ts'
import { InputError } from './problems.ts'

/** How many operands a row of each operation has. */
export const OPERATIONS = { add: 2, sub: 2, mul: 2, logic: 2, convert: 1 } as const
export type Operation = keyof typeof OPERATIONS

export const NOTATIONS = ['decimal', 'msd'] as const
export const FORMATS = ['integer', 'fixed'] as const
export const ROUNDINGS = ['nearest-even', 'toward-zero', 'up', 'down'] as const
export type Rounding = (typeof ROUNDINGS)[number]

export interface Syntax {
  op: Operation
  notation: (typeof NOTATIONS)[number]
  format: (typeof FORMATS)[number]
  /** The fraction bits that operands are rounded to. Without it they must be exact. */
  precision?: number
  rounding: Rounding
}

export function readSyntax(op: Operation, options: Entries): Syntax {
  const format = choiceOf(options.format, FORMATS)
  const misplaced = format === 'integer' && (options.precision ?? options.rounding)
  if (misplaced) throw new InputError(keyPlace(misplaced), 'needs-fixed', { key: misplaced.key })
  return {
    op,
    format,
    notation: choiceOf(options.notation, NOTATIONS),
    precision: wholeNumberOf(options.precision, 0, LIMITS.operandDigits - 1),
    rounding: choiceOf(options.rounding, ROUNDINGS),
  }
}
