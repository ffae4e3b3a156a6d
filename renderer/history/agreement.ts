import type { ResultRow } from '../api/client.ts'

export type Agreement = 'same' | 'equal' | 'different' | 'unlike' | 'alone'

const operandsOf = ({ operands }: ResultRow) => operands.map(({ value }) => value).join(' ')
/** All that a row says of its value, whatever its digits and timing. */
const valueOf = ({ row, operands, msd, cycle, verified, ...value }: ResultRow) => JSON.stringify(value)

/** How two jobs' rows of the same number compare. One value has many MSD forms, so digits may differ and values not. */
export function agreementOf(a?: ResultRow, b?: ResultRow): Agreement {
  if (!a || !b) return 'alone'
  if (operandsOf(a) !== operandsOf(b)) return 'unlike'
  if (valueOf(a) !== valueOf(b)) return 'different'
  return a.msd === b.msd ? 'same' : 'equal'
}
