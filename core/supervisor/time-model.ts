/** Turns counted response times into seconds, beside the papers' models of the same work. */
import type { TaskReport, TaskTime } from '../task/report.ts'
import type { Settings } from '../task/settings.ts'

export type Times = Pick<Settings, 'responseTime' | 'carryDelay'>

const GATE_ARRAY_PIXELS = 500 * 500

/** Equations 18 to 23 of Hwang and Louri (1989), for n digits and gates that switch in `switchingTime`. */
export function substitutionTime(
  op: 'add' | 'mul' | 'div',
  n: number,
  switchingTime: number,
): NonNullable<TaskTime['substitution']> {
  const depth = Math.log2(n)
  const switchings = { add: 6, mul: 2 * (1 + 3 * depth), div: depth * (10 + 6 * depth) }[op]
  const pixels = op === 'add' ? 4 * (n + 1) : 4 * n * 2 * n
  const seconds = switchings * switchingTime
  return { seconds, perSecond: GATE_ARRAY_PIXELS / pixels / seconds }
}

type Counted = Pick<TaskReport, 'op' | 'method' | 'rows' | 'operandDigits' | 'reading' | 'responseTimes'>

export function taskTime(
  { op, method, rows, operandDigits, reading, responseTimes }: Counted,
  { responseTime, carryDelay }: Times,
): TaskTime {
  const seconds = responseTimes * responseTime
  const n = Math.max(...operandDigits)
  if (method === 'convergence')
    return { seconds, substitution: substitutionTime('div', Math.max(2, reading.point), responseTime) }
  if (method === 'interval' || (op !== 'add' && op !== 'sub' && op !== 'mul')) return { seconds }
  // Hu et al. (2014): a carry ripples through n bits in each addition, and a product takes one for each multiplier bit.
  const carries = op === 'mul' ? operandDigits[0] * operandDigits[1] : n
  const substitution =
    method === 'substitution' ? substitutionTime(op === 'mul' ? 'mul' : 'add', n, responseTime) : undefined
  return { seconds, rippleCarrySeconds: rows * carries * carryDelay, substitution }
}
