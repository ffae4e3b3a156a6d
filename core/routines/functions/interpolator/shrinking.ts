/**
 * Shrinks a faithful interpolator by trial and error, as Walters (2015) does by hand in sections 5.2 and 5.3: first its
 * coefficients, a bit at a time, and then its matrices, a column at a time.
 */
import type { Layout } from './layout.ts'
import type { Matrix } from './matrix.ts'
import { FAITHFUL, Tuner } from './tuning.ts'

/** A layout one step smaller, if there is one. */
type Step = (layout: Layout) => Layout | undefined

/** The product loses a column at its foot, so its last place stays where it is. */
function lessOneColumn({ correction, omitted, discarded }: Matrix): Matrix {
  if (omitted > 0) return { correction, omitted: omitted - 1, discarded }
  return { correction, omitted, discarded: Math.max(0, discarded - 1) }
}

const shorterCoefficient =
  (i: number): Step =>
  (layout) => {
    const { points, matrices } = layout
    if (points[i] === 1) return undefined
    return {
      ...layout,
      points: points.with(i, points[i] - 1),
      matrices: i === 0 ? matrices : matrices.with(i - 1, lessOneColumn(matrices[i - 1])),
    }
  }

const fewerColumns =
  (index: number): Step =>
  (layout) => {
    const { correction, omitted, discarded } = layout.matrices[index]
    if (correction === 'standard' || discarded === 0) return undefined
    return {
      ...layout,
      matrices: layout.matrices.with(index, { correction, omitted: omitted + 1, discarded: discarded - 1 }),
    }
  }

export function shrink(faithful: Layout, f: (x: number) => number, progress: (share: number) => void): Layout {
  // A segment that has failed once is likely to fail again, so it moves to the front.
  const segments = Array.from({ length: 2 ** faithful.m }, (_, segment) => segment)
  function canBeTuned(layout: Layout): boolean {
    const tuner = new Tuner(layout, f)
    const failed = segments.findIndex((segment) => tuner.tune(segment, FAITHFUL).error >= FAITHFUL)
    if (failed >= 0) segments.unshift(...segments.splice(failed, 1))
    return failed < 0
  }

  let best = faithful
  const stages = [
    faithful.points.map((_, i) => shorterCoefficient(i)),
    faithful.matrices.map((_, i) => fewerColumns(i)),
  ]
  const total = stages.flat().length
  let spent = 0
  // The steps of a stage take turns, so that none uses up the room of the others.
  for (const steps of stages) {
    for (let step; (step = steps.shift()); progress(spent / total)) {
      const smaller = step(best)
      if (smaller && canBeTuned(smaller)) {
        best = smaller
        steps.push(step)
      } else spent++
    }
  }
  return best
}
