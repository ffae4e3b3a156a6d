import { readFileSync } from 'node:fs'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { useApp } from '../support/app.ts'

const app = useApp()

const button = (name) => app.page.getByRole('button', { name, exact: true })
const says = (text) => app.page.getByRole('main').getByText(text).first().waitFor()
const holds = (text) => expect.poll(() => app.page.locator('.cm-content').innerText()).toContain(text)

test('a wrong adder is mended in the grid, by mouse and by keyboard, and the verdict follows', async () => {
  await app.open('/submit?example=own-wrong-adder')
  await says('“almost” is not a right adder')
  await says(/000\s+\(0\)\s+\+\s+111\s+\(7\)/)
  expect(await app.accessibilityFindings()).toEqual([])

  await button("T'(1, u) = 1").click()
  await holds('= u00 000 u01   # 1, u should give 0')
  for (const key of ['ArrowRight', 'ArrowLeft', '0']) await app.page.keyboard.press(key)
  await holds('= u00 000 001')
  await says('“almost” adds rightly at every length')

  await button('New unit').click()
  await says('“my-adder” adds rightly at every length')
})

test("a job shows its adder's counterexample, opens in the inspector, and saves its Verilog", async () => {
  const example = new URL('../../resources/examples/own-wrong-adder.szg', import.meta.url)
  await app.open(`/jobs/${await app.run(readFileSync(example, 'utf8'))}`)
  await says('“almost” is not a right adder')
  const archive = await app.saved(() => button('Export Verilog').click())
  expect(Object.keys(unzipSync(readFileSync(archive)))).toContain('szg_unit_almost.v')

  await app.page.getByRole('link', { name: 'Inspect', exact: true }).click()
  await app.page.waitForURL(/inspect/)
  await app.page.keyboard.press('ArrowRight')
  await says('unit almost')
})
