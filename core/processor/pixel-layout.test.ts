import { expect, test } from 'vitest'
import { MODELS } from './models.ts'
import { PIXEL_LAYOUTS } from './pixel-layout.ts'

test("SD16's bits lie as in Figure 5 of Liu et al. (2025)", () => {
  const picture = Array.from({ length: 24 }, () => [])
  for (let bit = 0; bit < 192; bit++) {
    const { row, column, mirrored } = PIXEL_LAYOUTS.sd16.cellOf(bit)
    picture[row][column] = bit
    expect(mirrored).toBe(column >= 4)
  }
  expect(picture[0]).toEqual([95, 94, 93, 92, 96, 97, 98, 99])
  expect(picture[23]).toEqual([3, 2, 1, 0, 188, 189, 190, 191])
})

test.each(['sd16', 'sd11'])('the bits of an %s array fill it', (model) => {
  const { cellOf, columns, rows } = PIXEL_LAYOUTS[model]
  const cells = Array.from({ length: MODELS[model].bitsPerArray }, (_, bit) => cellOf(bit))
  const places = cells.map(({ row, column }) => row * columns + column).sort((x, y) => x - y)
  expect(places).toEqual([...Array(columns * rows).keys()])
})
