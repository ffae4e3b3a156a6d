import { expect, test } from 'vitest'
import { withInput } from './input.ts'

test.skipIf(process.platform === 'win32')('a pipe that fits in memory is used with Ctrl+C left alone', async () => {
  const listeners = async () => process.listenerCount('SIGINT')
  const before = await listeners()
  expect(await withInput('/dev/null', listeners)).toBe(before)
})
