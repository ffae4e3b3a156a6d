/**
 * The SJ-MSD adder, from Liu et al. (2025): three stages, 4k + 2 bits for k digits, and a sum of k + 1 digits.
 *
 * One bit gives both J1 and J2. The paper's heading for that table is damaged; since s2 is never u, we read the
 * pixel that would open for u as opening for 1 instead, and giving j1 to the decoder by itself.
 */
import { operatorOf, pixelOf, tabulate, type Operator } from '../processor/operator.ts'
import type { Network } from './network.ts'

const s2Of = (a: number, b: number) => (a + b) & 1
const j1Of = (s2: number, s1: number) => (s2 === 1 && s1 !== -1 ? 1 : 0)

const S1 = tabulate((a, b) => (a + b - s2Of(a, b)) / 2)
const S2 = tabulate(s2Of)
const J1 = tabulate(j1Of)
const J2 = tabulate((s2, s1) => (s2 === -1 ? 0 : s1 + s2 - 2 * j1Of(s2, s1)))
// On a sound machine j1 is never u, and never 1 where j2 is. Those entries are dark.
const J3 = tabulate((j1, j2) => (j1 === -1 ? 0 : (j1 + j2) % 2))

const J12: Operator = { pixels: [pixelOf(J2, 0), pixelOf(J2, 1), pixelOf(J1, 1)], split: true }

export const SJ_ADDER: Network = {
  name: 'SJ-MSD adder',
  stages: [
    [
      { zone: 'S1', operator: operatorOf(S1), extra: 0, main: ['a', 0], control: ['b', 0], gives: ['s1'] },
      { zone: 'S2', operator: operatorOf(S2), extra: 0, main: ['a', 0], control: ['b', 0], gives: ['s2'] },
    ],
    [{ zone: 'J12', operator: J12, extra: 1, main: ['s2', 0], control: ['s1', 1], gives: ['j2', 'j1'] }],
    [{ zone: 'J3', operator: operatorOf(J3), extra: 1, main: ['j1', 1], control: ['j2', 0], gives: ['sum'] }],
  ],
  results: ['sum'],
  growth: 1,
  overlap: 2,
  gap: 1,
}
