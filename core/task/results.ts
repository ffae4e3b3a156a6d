/** A block's results, kept as planes until somebody reads them. */
import type { Column } from '../digits/column.ts'
import { formatMsd, formatScaled } from '../digits/msd.ts'
import { digitAt } from '../digits/planes.ts'
import type { Reading, RowResult } from './report.ts'

export interface Results {
  digits: Column
  /** The task's cycle in which each row left. */
  cycles: Float64Array
  /** 1 where the independent check agrees. */
  verified: Uint8Array
  /** The rows that have no result, and why. */
  errors: Partial<Record<number, string>>
}

/** A row's value, times 2^point. */
export function valueOf(digits: Column, row: number, { twosComplement }: Reading): bigint {
  if (!twosComplement) return digits.value(row)
  const length = digits.lengths[row]
  return digits.value(row) - (BigInt(digitAt(digits.planes, digits.address(row) + length - 1)) << BigInt(length))
}

export function resultAt({ digits, cycles, verified, errors }: Results, row: number, reading: Reading): RowResult {
  if (errors[row] !== undefined) return { error: errors[row], verified: false }
  return {
    value: formatScaled(valueOf(digits, row, reading), reading.point),
    msd: formatMsd(digits.at(row)),
    cycle: cycles[row],
    verified: verified[row] === 1,
  }
}
