import { plotSvg } from '#core/drawing/plot/draw.ts'
import type { Plot } from '#core/drawing/plot/plot.ts'
import { saveBlob } from '../../api/download.ts'

/** Saves a plot as `name`.svg, in colours for print. */
export const savePlot = (plot: Plot, name: string): void =>
  saveBlob(new Blob([plotSvg(plot)], { type: 'image/svg+xml' }), `${name}.svg`)
