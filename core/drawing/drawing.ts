/** A picture as data. The screen, the PNG and the SVG are all drawn from one of these. */

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** SVG path data. Keep the same object for as long as the shape stays, and a canvas parses it only once. */
export interface Path {
  d: string
  /** With one, it is skipped when out of sight. */
  box?: Box
}

interface Look {
  fill?: string
  opacity?: number
  /** Shown only from the first of these scales up to the second. */
  scales?: [least: number, most: number]
}

export interface PathShape extends Look {
  path: Path
  stroke?: string
  /** In the picture's units; on a screen, never less than `leastWidth` pixels. */
  strokeWidth?: number
  leastWidth?: number
  /** The lengths of a dash and of a gap. */
  dash?: [number, number]
}

export interface TextShape extends Look {
  text: string
  /** The text is centred on `y`. */
  x: number
  y: number
  size: number
  anchor: 'start' | 'middle' | 'end'
  bold?: boolean
  /** Whether it reads upward, turned about (x, y). */
  upward?: boolean
  /** Whether `size` is in pixels of the screen, whatever the scale. */
  unscaled?: boolean
}

export type Shape = PathShape | TextShape

export interface Drawing {
  width: number
  height: number
  background: string
  shapes: Shape[]
}

/** From a text's middle down to its baseline, as a share of its size. */
export const BASELINE = 0.35

export const rectangle = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`

export const showsAt = ({ scales }: Shape, scale: number): boolean =>
  !scales || (scale >= scales[0] && scale < scales[1])
