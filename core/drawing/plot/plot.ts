/** A scatter or line plot, as data. `drawPlot` turns it into a picture. */

export interface Axis {
  label: string
  /** `log` has ticks at powers of ten, `log2` at powers of two. Both leave out points at or below zero. */
  scale?: 'linear' | 'log' | 'log2'
  /** Whether a linear axis reaches zero, wherever the points lie. */
  zero?: boolean
  /** Whether ticks fall on whole numbers only. */
  whole?: boolean
  /** Whether a linear axis ends with the points, rather than at the next tick. */
  tight?: boolean
}

export interface Point {
  x: number
  y: number
  /** In a band, the lower edge; `y` is the upper. */
  low?: number
  /** Written beside the point, where there is room. */
  label?: string
  /** Whether it is on the front, which is ringed and joined by steps. See `unbeaten`. */
  front?: boolean
  /** The lines of its tooltip. By default, its coordinates. */
  notes?: string[]
}

export interface Series {
  /** For the legend. A series without one is not listed there. */
  name?: string
  /** `points` by default. A `line` has no markers, a `marked-line` has; a `band` is an envelope over many inputs. */
  style?: 'points' | 'line' | 'marked-line' | 'band'
  /** Chooses the colour and the marker. By default, the series' place in the plot. */
  look?: number
  dashed?: boolean
  /** In a line or a band, in the order of x. */
  points: Point[]
}

export interface Plot {
  /** Names the plot to screen readers and in a file. It is not drawn: a figure has a caption. */
  title: string
  x: Axis
  y: Axis
  series: Series[]
  /** Dashed levels across the plot, such as an error bound. */
  levels?: { y: number; label?: string }[]
  /** What the legend calls the front. */
  front?: string
}

export interface PlotColours {
  surface: string
  text: string
  muted: string
  /** The grid. */
  border: string
  series: string[]
}

/** For print. Markers tell the series apart without colour, too. */
export const PRINT_COLOURS: PlotColours = {
  surface: '#ffffff',
  text: '#1b2233',
  muted: '#586174',
  border: '#dfe3ea',
  series: ['#3552cc', '#d55e00', '#00875f', '#b5489b', '#a87400', '#1593c4', '#7a4fd1', '#b92330', '#636c7e'],
}

/** Of each item, whether no other is as low in every cost and lower in one. */
export function unbeaten<Item>(items: Item[], costsOf: (item: Item) => number[]): boolean[] {
  const all = items.map(costsOf)
  const beats = (a: number[], b: number[]) => a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i])
  return all.map((costs) => !all.some((other) => beats(other, costs)))
}
