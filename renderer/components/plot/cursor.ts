/** Which point of a plot the pointer or a key leads to. */
import type { PlacedPoint } from '#core/drawing/plot/draw.ts'
import type { Spot } from '#core/drawing/plot/labels.ts'

/** The point for which `distance` is least, if that is less than `reach`. */
function closest(points: PlacedPoint[], distance: (point: PlacedPoint) => number, reach = Infinity) {
  let best: PlacedPoint | undefined
  for (const point of points) if (distance(point) < reach) [best, reach] = [point, distance(point)]
  return best
}

const REACH = 24

/** A band is under the pointer at any height. */
export const pointAt = (points: PlacedPoint[], { x, y }: Spot): PlacedPoint | undefined =>
  closest(
    points,
    (at) => (at.point.low === undefined ? Math.hypot(at.x - x, at.y - y) : Math.abs(at.x - x) + REACH / 2),
    REACH,
  )

export function pointAfter(points: PlacedPoint[], from: PlacedPoint, key: string): PlacedPoint | undefined {
  const at = points.indexOf(from)
  const leap = Math.ceil(points.length / 10)
  const to = { ArrowLeft: at - 1, ArrowRight: at + 1, PageUp: at - leap, PageDown: at + leap, Home: 0, End: Infinity }[
    key
  ]
  if (to !== undefined) return points[Math.max(0, Math.min(to, points.length - 1))]
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined
  const next =
    key === 'ArrowDown'
      ? points.find(({ series }) => series > from.series)
      : points.findLast(({ series }) => series < from.series)
  const others = points.filter(({ series }) => series === next?.series)
  return closest(others, ({ x }) => Math.abs(x - from.x)) ?? from
}
