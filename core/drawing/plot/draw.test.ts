import { expect, test } from 'vitest'
import { drawPlot, plotSvg } from './draw.ts'
import { overlap } from './labels.ts'
import { unbeaten } from './plot.ts'
import { scaleOf } from './scale.ts'

const plotOf = (points, scale?) => ({
  title: 'a < b',
  x: { label: 'x' },
  y: { label: 'y', scale },
  series: [{ points }],
})

test.each([
  [{ zero: true }, [12, 95], '0 20 40 60 80'],
  [{ whole: true }, [1, 3], '1 2 3'],
  [{ tight: true }, [-0.3, 0.3], '−0.2 0 0.2'],
  [{ scale: 'log' }, [0, 9, 210], '10 20 50 100 200'],
  [{ scale: 'log' }, [1e-9, 1e-6], '10⁻⁹ 10⁻⁸ 10⁻⁷ 10⁻⁶'],
  [{ scale: 'log2' }, [8, 64], '8 16 32 64'],
])('puts the ticks of %j over %j at round numbers', (axis, values, ticks) => {
  expect(scaleOf(axis, values, 5).ticks.map(({ text }) => text)).toEqual(ticks.split(' '))
})

test('labels points that coincide without a collision', () => {
  const { labels } = drawPlot(plotOf(Array.from({ length: 8 }, (_, i) => ({ x: 1, y: 1, label: `method ${i}` }))))
  expect(labels).toHaveLength(8)
  expect(labels.filter((box) => labels.some((other) => other !== box && overlap(box, other)))).toEqual([])
})

test('labels points that nearly coincide each on its own side', () => {
  const points = [100, 101, 200].map((x) => ({ x, y: x === 200 ? 2 : 1, label: String(x) }))
  const [left, right] = drawPlot(plotOf([...points, { x: 0, y: 0 }])).labels
  expect(left.x).toBeLessThan(right.x)
})

test('leaves out what an axis cannot show, and draws a plot with nothing in it', () => {
  const plot = plotOf(
    [0, 5, Infinity, NaN].map((y) => ({ x: 0, y })),
    'log',
  )
  expect(drawPlot(plot).points.map(({ index }) => index)).toEqual([1])
  expect(plotSvg(plot) + plotSvg(plotOf([]))).not.toMatch(/NaN|Infinity/)
  expect(plotSvg(plot)).toContain('<title>a &#60; b</title>')
})

test('keeps equal items on the front, and drops one that is only as good in some costs', () => {
  expect(unbeaten(['15', '15', '16', '32', '44'], (costs) => [...costs].map(Number))).toEqual([
    true,
    true,
    false,
    true,
    false,
  ])
})
