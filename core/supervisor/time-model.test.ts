import { expect, test } from 'vitest'
import { runTask } from '../../tests/support/machine.ts'

test('turns counted response times into seconds, beside a ripple-carry multiplier', () => {
  const rows = Array(2).fill([2n ** 40n - 1n, 2n ** 39n])
  const { time, job } = runTask('mul', rows, {}, { settings: { 'response-time': '2 ms', 'carry-delay': '1 s' } })
  expect(time).toEqual({ seconds: 2 * 109 * 0.002, rippleCarrySeconds: 2 * 40 * 40 })
  expect(job.time.seconds).toBe(time.seconds)
})

test('compares only arithmetic with a ripple-carry machine', () => {
  expect(runTask('convert', [[5]]).time).toEqual({ seconds: 2e-9 })
})
