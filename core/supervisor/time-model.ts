/** Turns counted response times into seconds, beside the papers' models of the same work. */
import type { TaskReport, TaskTime } from '../task/report.ts'
import type { Settings } from '../task/settings.ts'

export type Times = Pick<Settings, 'responseTime' | 'carryDelay'>

const GATE_ARRAY_PIXELS = 500 * 500

/** Equations 18 to 21 of Hwang and Louri (1989), for n digits and gates that switch in `switchingTime`. */
export function substitutionTime(
  op: 'add' | 'mul',
  n: number,
  switchingTime: number,
): NonNullable<TaskTime['substitution']> {
  const [switchings, pixels] = op === 'add' ? [6, 4 * (n + 1)] : [2 * (1 + 3 * Math.log2(n)), 4 * n * 2 * n]
  const seconds = switchings * switchingTime
  return { seconds, perSecond: GATE_ARRAY_PIXELS / pixels / seconds }
}

export function taskTime(
  {
    op,
    method,
    rows,
    operandDigits,
    responseTimes,
  }: Pick<TaskReport, 'op' | 'method' | 'rows' | 'operandDigits' | 'responseTimes'>,
  { responseTime, carryDelay }: Times,
): TaskTime {
  const seconds = responseTimes * responseTime
  if (op !== 'add' && op !== 'sub' && op !== 'mul') return { seconds }
  const n = Math.max(...operandDigits)
  // Hu et al. (2014): a carry ripples through n bits in each addition, and a product takes one for each multiplier bit.
  const carries = op === 'mul' ? operandDigits[0] * operandDigits[1] : n
  const substitution =
    method === 'substitution' ? substitutionTime(op === 'mul' ? 'mul' : 'add', n, responseTime) : undefined
  return { seconds, rippleCarrySeconds: rows * carries * carryDelay, substitution }
}
