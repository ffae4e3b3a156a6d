import { expect, test } from 'vitest'
import { useApp } from '../support/app.ts'

const app = useApp()

test('a matrix product is shown as a matrix, and an entry opens its row', async () => {
  await app.open(`/jobs/${await app.run('task matmul\nA = [1 2; 3 4]\nB = [5 6; 7 8]')}`)
  const matrix = app.page.getByRole('table', { name: 'The product, 2 x 2' })
  await matrix.getByRole('button', { name: '43' }).click()
  expect(await matrix.getByRole('button').allInnerTexts()).toEqual(['19', '22', '43', '50'])
  await app.page.getByRole('heading', { name: 'Row 3' }).waitFor()
  expect(await app.accessibilityFindings()).toEqual([])
})
