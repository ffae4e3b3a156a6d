/** The outlines and names of a set of zones. They change only when the processor is reconfigured. */
import type { Path, TextShape } from '../drawing/drawing.ts'
import { rectangle } from '../drawing/drawing.ts'
import { BIT, PIXEL, type Geometry } from './geometry.ts'

export interface Region {
  label: string
  first: number
  width: number
}

/** Below this scale, names in the margins are too small to read, and large zones carry theirs instead. */
export const CLOSE_SCALE = 0.6
const LARGE_ZONE = 96
const NAME_SIZE = 8.5

/** The region's bits, and the border around them: one path of each for every array that it reaches. */
export function pathsOf(geometry: Geometry, { first, width }: Omit<Region, 'label'>): { area: Path; border: Path }[] {
  const { grid, bitsPerArray, arrays, tiles } = geometry
  const paths = []
  for (let array = geometry.arrayOf(first); array <= geometry.arrayOf(first + width - 1); array++) {
    const [low, { x: left, y: top }] = [first - array * bitsPerArray, arrays[array]]
    const has = (row: number, column: number) => grid[row]?.[column] >= low && grid[row][column] < low + width
    let [area, border] = ['', '']
    grid.forEach((bits, row) =>
      bits.forEach((_, column) => {
        if (!has(row, column)) return
        const [x, y] = [left + column * BIT, top + row * PIXEL]
        if (!has(row - 1, column)) border += `M${x} ${y}h${BIT}`
        if (!has(row + 1, column)) border += `M${x} ${y + PIXEL}h${BIT}`
        if (!has(row, column + 1)) border += `M${x + BIT} ${y}v${PIXEL}`
        if (has(row, column - 1)) return
        let run = 1
        while (has(row, column + run)) run++
        border += `M${x} ${y}v${PIXEL}`
        area += rectangle(x, y, run * BIT, PIXEL)
      }),
    )
    paths.push({ area: { d: area, box: tiles[array] }, border: { d: border, box: tiles[array] } })
  }
  return paths
}

/** A name in the margin beside each stretch of a zone. Zones that meet in one row of pixels share a line. */
export function namesOf(geometry: Geometry, regions: readonly Region[]): TextShape[] {
  const lines = new Map<string, TextShape & { labels: string[] }>()
  const overview: TextShape[] = []
  for (const { label, first, width } of regions) {
    const stretches = Map.groupBy(
      Array.from({ length: width }, (_, index) => first + index),
      (bit) => 2 * geometry.arrayOf(bit) + Number(geometry.boxOf(bit).mirrored),
    )
    for (const bits of stretches.values()) {
      const middle = bits[bits.length >> 1]
      const [array, { y, mirrored }] = [geometry.arrays[geometry.arrayOf(middle)], geometry.boxOf(middle)]
      const x = mirrored ? array.x + array.width + 4 : array.x - 4
      const labels = [...(lines.get(`${x} ${y}`)?.labels ?? []), label]
      const text = labels.join(' ').length > 9 && labels.length > 1 ? `${labels[0]} …` : labels.join(' ')
      const anchor = mirrored ? 'start' : 'end'
      lines.set(`${x} ${y}`, {
        labels,
        text,
        x,
        y: y + PIXEL / 2,
        size: NAME_SIZE,
        anchor,
        scales: [CLOSE_SCALE, Infinity],
      })
    }
    if (width < LARGE_ZONE) continue
    const { x, y } = geometry.boxOf(first + (width >> 1))
    const size = Math.min(geometry.width / 34, 9 * Math.sqrt(width))
    overview.push({ text: label, x: x + BIT / 2, y, size, anchor: 'middle', bold: true, scales: [0, CLOSE_SCALE] })
  }
  return [...[...lines.values()].map(({ labels, ...name }) => name), ...overview]
}
