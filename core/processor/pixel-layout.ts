/**
 * Where each processor bit lies on a liquid-crystal array, and which of its pixels shine.
 *
 * SD16's arrangement is Figure 5 of Liu et al. (2025). No paper pictures SD11's, so that one is our own: rows of 16
 * bits from the bottom up, with the lowest bit on the right, as digits are written.
 */
import type { Digit } from '../digits/planes.ts'
import type { ModelName } from '../task/settings.ts'
import type { Operator } from './operator.ts'

export const PIXELS_PER_BIT = 3

/** A bit's three pixels lie side by side. Columns count bits from the left, and rows count from the top. */
export interface Cell {
  column: number
  row: number
  /** Whether its pixels run h v w, and not w v h. */
  mirrored: boolean
}

export interface PixelLayout {
  columns: number
  rows: number
  /** A bit's place, from its address within the array. */
  cellOf(bit: number): Cell
}

export const PIXEL_LAYOUTS: Record<ModelName, PixelLayout> = {
  sd16: {
    columns: 8,
    rows: 24,
    cellOf: (bit) =>
      bit < 96
        ? { column: 3 - (bit % 4), row: 23 - (bit >> 2), mirrored: false }
        : { column: 4 + (bit % 4), row: (bit - 96) >> 2, mirrored: true },
  },
  sd11: {
    columns: 16,
    rows: 32,
    cellOf: (bit) => ({ column: 15 - (bit % 16), row: 31 - (bit >> 4), mirrored: false }),
  },
}

/**
 * The pixel (0 for w, 1 for v, 2 for h) that gives an output of a bit: the one that its main input opens. Where none
 * opens the output is dark, unless the bit is stuck.
 */
export function pixelGiving({ pixels, split }: Operator, output: number, main: Digit): number | undefined {
  const own = !split ? [0, 1, 2] : output === 0 ? [0, 1] : [2]
  return own.find((pixel) => pixels[pixel].opensFor === main)
}
