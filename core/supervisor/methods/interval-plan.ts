/** Plans a task on intervals: loads its operands, raises its precision if asked, and writes and checks its results. */
import { Column } from '../../digits/column.ts'
import { formatHex, formatInterval } from '../../digits/real-text.ts'
import { kindOf, precisionOfBits, roundOutward, WORD_BITS, type Interval, type Real } from '../../digits/real.ts'
import { refine, type Refined } from '../../routines/intervals/accuracy.ts'
import { intervalAt, intervalsOf, type Intervals } from '../../routines/intervals/intervals.ts'
import type { Context } from '../../routines/intervals/reals.ts'
import { intervalOfPattern } from '../../task/interval-syntax.ts'
import { readReal } from '../../task/operand.ts'
import type { TaskHeading } from '../../task/outline.ts'
import { InputError } from '../../task/problems.ts'
import type { Computed, TaskPlan } from '../method.ts'
import { isNarrow, tightest, type IntervalOperation } from './exact-intervals.ts'
import { planRoutine, planSums } from './routine-plan.ts'

export interface IntervalDesign {
  summary: string
  run(context: Context, x: Intervals, y: Intervals): Intervals
  /** The side of its multiplier, for ends of so many bits. Without one it only adds. */
  side?(bits: number): number
}

function accuracyOf({ options: { accuracy: entry }, syntax }: TaskHeading): Real | undefined {
  if (!entry) return undefined
  const accuracy = readReal(entry.value, { ...syntax, notation: 'decimal' }, entry)
  if (kindOf(accuracy) === 0 || kindOf(accuracy) === 1) return accuracy
  throw new InputError(entry, 'bad-accuracy', { text: entry.value })
}

/** The empty interval's ends are written as IEEE 1788's infimum and supremum of it. */
const endsOf = (interval: Interval) => (Number.isNaN(interval[0]) ? ['inf', '-inf'] : interval.map(formatHex))

/** A row's digits are the significands of its ends, the lower first. It leaves when both have. */
function significandsOf({ result: { lo, hi }, bits }: Refined, clock: number): Pick<Computed, 'digits' | 'ticks'> {
  const digits = Column.sized(Uint32Array.from(bits, (own) => 2 * own))
  const ticks = Float64Array.from(bits, (own, row) => {
    const ends = [hi.significand, lo.significand]
    ends.forEach((end, index) => digits.put(row, index * own, end.digits, row, end.digits.width - own, own))
    return Math.max(...ends.map((end) => end.ticks?.[row] || clock))
  })
  return { digits, ticks }
}

export function planIntervals(task: TaskHeading, capacity: number, { run, side }: IntervalDesign): TaskPlan {
  const op = task.syntax.op as IntervalOperation
  const { first, last } = task.syntax.precisions!
  const accuracy = accuracyOf(task)
  const { calculatorOn, ...units } = side
    ? planRoutine(task, capacity, [side(last.bits), side(last.bits)])
    : planSums(task, capacity, 2 * Math.min(last.bits, 2 * WORD_BITS) + 8)
  const precisionOf = (bits: number) => (bits === first.bits ? first : precisionOfBits(bits))
  const operandAt = (column: Column, row: number) => intervalOfPattern(column.value(row), last)

  return {
    ...units,
    reading: {
      point: 0,
      twosComplement: false,
      fields: accuracy === undefined ? ['lo', 'hi'] : ['lo', 'hi', 'precision', 'accuracy'],
    },
    compute(machine, operands) {
      const context = { calc: calculatorOn(machine), precision: first }
      const all = Array.from(operands[0].lengths, (_, row) => row)
      function attempt(at: Context, rows: number[]): Intervals {
        machine.hostStep('unpack', rows.length * operands.length)
        const [x, y] = operands.map((column) =>
          intervalsOf(
            rows.map((row) => operandAt(column, row)),
            at.precision,
          ),
        )
        return run(at, x, y)
      }
      const refined: Refined =
        accuracy === undefined
          ? { result: attempt(context, all), bits: all.map(() => first.bits), missed: [] }
          : refine(context, { accuracy, mostBits: last.bits }, all, attempt)

      machine.hostStep('pack', all.length)
      const results = all.map((row) => intervalAt(refined.result, row))
      const ends = results.map(endsOf)
      const texts: Computed['texts'] = {
        value: results.map((result, row) => formatInterval(result, precisionOf(refined.bits[row]))),
        lo: ends.map(([lo]) => lo),
        hi: ends.map(([, hi]) => hi),
      }
      if (accuracy !== undefined) {
        const missed = new Set(refined.missed)
        machine.count('accuracyMissed', missed.size)
        texts.precision = refined.bits.map(String)
        texts.accuracy = all.map((row) => (missed.has(row) ? 'missed' : 'met'))
      }
      return { ...significandsOf(refined, machine.clock), texts }
    },
    check(operands, _, row, texts) {
      const precision = precisionOf(Number(texts.precision?.[row] ?? first.bits))
      const given = operands.map((column) => roundOutward(operandAt(column, row), precision))
      const exact = tightest(op, given, precision)
      const [lo, hi] = endsOf(exact)
      const verdict = accuracy === undefined ? undefined : isNarrow(exact, accuracy, precision) ? 'met' : 'missed'
      return lo === texts.lo![row] && hi === texts.hi![row] && verdict === texts.accuracy?.[row]
    },
  }
}
