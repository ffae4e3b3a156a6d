/** Input past these limits is refused before any costly work. */
export const LIMITS = {
  operandDigits: 32_768,
  rows: 16_000_000,
  tasks: 10_000,
  lineBytes: 1 << 20,
} as const
