/** Linear and quadratic interpolators with truncated multipliers and squarers (Walters, 2015). */
import { CURVES, type Curve } from '../curves.ts'
import { fieldsOf, type Design } from '../design.ts'
import { coefficientTables } from '../word-table.ts'
import { interpolate, stagesOf } from './datapath.ts'
import type { InterpolatorGoal, Layout } from './layout.ts'
import { shrink } from './shrinking.ts'
import { chebyshevWords, Tuner } from './tuning.ts'

/** How far a layout is worked on: not at all, by tuning its coefficients, or by shrinking it first. */
export type Effort = 'none' | 'tune' | 'shrink'

/** Of the time that shrinking and tuning take together. */
const SHRINKING_SHARE = 0.75

/** Range reduction sends some of their rows to further designs, which use the standard multiplier. */
const WITH_COMPANIONS: readonly Curve[] = [CURVES.sqrt, CURVES.rsqrt, CURVES.sin, CURVES.cos]

function optimise(goal: InterpolatorGoal, first: Layout, effort: Effort, progress: (share: number) => void) {
  const { curve, n, anyOperand } = goal
  const origin = curve.start + (anyOperand ? 2 ** -(n + 1) : 0)
  const f = (x: number) => curve.value(origin + x)
  const before = effort === 'shrink' ? SHRINKING_SHARE : 0
  const layout = effort === 'shrink' ? shrink(first, f, (share) => progress(before * share)) : first

  const tuner = effort === 'none' ? undefined : new Tuner(layout, f)
  const segments = Array.from({ length: 2 ** layout.m }, (_, segment) => {
    progress(before + ((1 - before) * segment) / 2 ** layout.m)
    return tuner ? tuner.tune(segment).coefficients : chebyshevWords(layout, f, segment)
  })
  return { layout, stages: stagesOf(curve, layout), tables: coefficientTables(segments, layout.points) }
}

/** `parametersOf` writes out the layout that it ends with. Asking for them does the long work, as `tables` does. */
export function interpolatorDesign(
  goal: InterpolatorGoal,
  first: Layout,
  effort: Effort,
  parametersOf: (layout: Layout) => Design['parameters'],
): Design {
  const { curve, n, q, correction, anyOperand } = goal
  let optimised: ReturnType<typeof optimise> | undefined
  const made = (progress: (share: number) => void = () => {}) => (optimised ??= optimise(goal, first, effort, progress))
  // Shrinking makes no unit wider.
  const stages = stagesOf(curve, first)
  const longest = (pick: (...widths: number[]) => number) => Math.max(...stages.map(({ widths }) => pick(...widths)))

  return {
    curve,
    anyOperand,
    inputPoint: n,
    outputPoint: q,
    ulpPoint: q,
    get parameters() {
      return parametersOf(effort === 'shrink' ? made().layout : first)
    },
    fields: fieldsOf([first.m, n - first.m], (index) => ['xm', 'xl'][index]),
    widest:
      correction === 'standard' || WITH_COMPANIONS.includes(curve)
        ? [longest(Math.max), longest(Math.min)]
        : first.points[0] + 6,
    units: stages.flatMap(({ unit }) => unit ?? []),
    tables: (progress) => made(progress).tables,
    evaluate: (calc, x) => interpolate(calc, made().layout, made().stages, made().tables, x),
  }
}
