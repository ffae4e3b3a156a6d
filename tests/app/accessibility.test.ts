import { beforeAll, expect, test } from 'vitest'
import { useApp } from '../support/app.ts'

const app = useApp()

/** Each view, and something that it draws last. */
const VIEWS = {
  '/': 'main li',
  '/jobs/1': '.wrong',
  '/queue': 'main li',
  '/history': '[role=gridcell] a',
  '/history/compare?a=1&b=2': '.wrong',
}

beforeAll(async () => {
  const sums = 'task add\ndigits = 15\n8 8\n1 2\n-1000000 77\ntask mul\n5 -7'
  await app.run(`fault = 3:0\n${sums}`)
  await app.run(sums)
})

test.each([
  ['light', 'en'],
  ['dark', 'zh'],
])('axe finds nothing serious in any view: %s, %s', async (theme, language) => {
  await app.prefer({ theme, language })
  for (const [route, last] of Object.entries(VIEWS)) {
    await app.open(route)
    await app.page.locator(last).first().waitFor()
    expect(await app.accessibilityFindings(), route).toEqual([])
  }
})

test('Chinese is drawn in the bundled font', async () => {
  await app.prefer({ language: 'zh' })
  await app.open('/')
  const loaded = () =>
    app.page.evaluate(() => [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family))
  await expect.poll(loaded).toContain('Noto Sans SC Variable')
})
