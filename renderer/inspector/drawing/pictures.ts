/** A picture as a file for a paper. */
import { BASELINE, showsAt, type Drawing, type Shape } from './drawing.ts'
import { paint } from './paint.ts'

/** A PNG has this many pixels to a unit, unless that would make it larger than browsers can. */
const PNG_SCALE = 6
const PNG_SIDE = 8192
/** The shapes that show at this scale are exported, whatever the size of the file. */
const DETAIL = 1

const escaped = (text: string) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`)

function tag(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined)
  return `<${name}${given.map(([key, value]) => ` ${key}="${escaped(String(value))}"`).join('')}>${content}</${name}>`
}

function elementOf(shape: Shape): string {
  const { fill = 'none', opacity } = shape
  if ('path' in shape) {
    const { path, stroke, strokeWidth } = shape
    return tag('path', { d: path.d, fill, opacity, stroke, 'stroke-width': strokeWidth })
  }
  const { x, y, size, anchor, bold, text } = shape
  const font = { 'font-size': size, 'font-weight': bold ? 600 : undefined, 'text-anchor': anchor }
  return tag('text', { x, y: Number((y + BASELINE * size).toFixed(2)), ...font, fill, opacity }, escaped(text))
}

const detailed = ({ shapes }: Drawing) =>
  shapes.filter((shape) => showsAt(shape, DETAIL)).map(({ scales, ...shape }): Shape => shape)

export function svgOf(drawing: Drawing, title: string): string {
  const { width, height, background } = drawing
  const elements = [tag('title', {}, escaped(title)), tag('rect', { width, height, fill: background })]
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    'font-family': "Inter, Helvetica, Arial, 'Noto Sans SC', sans-serif",
    'stroke-linecap': 'square',
  }
  return tag('svg', root, `\n${[...elements, ...detailed(drawing).map(elementOf)].join('\n')}\n`)
}

export function pngOf(drawing: Drawing): Promise<Blob> {
  const scale = Math.min(PNG_SCALE, PNG_SIDE / Math.max(drawing.width, drawing.height))
  const canvas = document.createElement('canvas')
  canvas.width = Math.ceil(drawing.width * scale)
  canvas.height = Math.ceil(drawing.height * scale)
  paint(canvas, { ...drawing, shapes: detailed(drawing) }, { x: 0, y: 0, scale })
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('the picture is too large for a PNG')))),
  )
}
