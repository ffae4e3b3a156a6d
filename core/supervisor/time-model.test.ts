import { expect, test } from 'vitest'
import { runTask } from '../../tests/support/machine.ts'

const LARGEST = 2n ** 32n - 1n

test.each([
  ['add', 15_783],
  ['mul', 48],
])('Hwang and Louri (1989): %s on 32 digits at 20 ms runs %d times a second', (op, published) => {
  const settings = { 'response-time': '20 ms' }
  const { time } = runTask(op, [[LARGEST, LARGEST]], { method: 'substitution' }, { settings })
  expect(Math.round(time.substitution.perSecond)).toBe(published)
})

test('turns counted response times into seconds, beside a ripple-carry multiplier', () => {
  const rows = Array(2).fill([2n ** 40n - 1n, 2n ** 39n])
  const { time, job } = runTask('mul', rows, {}, { settings: { 'response-time': '2 ms', 'carry-delay': '1 s' } })
  expect(time).toEqual({ seconds: 2 * 109 * 0.002, rippleCarrySeconds: 2 * 40 * 40 })
  expect(job.time.seconds).toBe(time.seconds)
})

test('compares only arithmetic with a ripple-carry machine', () => {
  expect(runTask('convert', [[5]]).time).toEqual({ seconds: 2e-9 })
})
