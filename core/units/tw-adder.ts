/** The MSD adder of Jin et al. (2011): three stages, 5k + 4 bits for k digits, and a sum of k + 2 digits. */
import { operatorOf, tabulate, type Operator } from '../processor/operator.ts'
import type { Network } from './network.ts'

/** The adder's wiring, around any five operators. */
export function threeStageAdder(name: string, [T, W, T1, W1, T2]: readonly Operator[]): Network {
  return {
    name,
    stages: [
      [
        { zone: 'T', operator: T, extra: 0, main: ['a', 0], control: ['b', 0], gives: ['t'] },
        { zone: 'W', operator: W, extra: 0, main: ['a', 0], control: ['b', 0], gives: ['w'] },
      ],
      [
        { zone: "T'", operator: T1, extra: 1, main: ['t', 1], control: ['w', 0], gives: ["t'"] },
        { zone: "W'", operator: W1, extra: 1, main: ['t', 1], control: ['w', 0], gives: ["w'"] },
      ],
      [{ zone: 'T2', operator: T2, extra: 2, main: ["t'", 1], control: ["w'", 0], gives: ['sum'] }],
    ],
    results: ['sum'],
    growth: 2,
    overlap: 2,
    gap: 2,
  }
}

const T = tabulate((a, b) => Math.sign(a + b))
const W = tabulate((a, b) => a + b - 2 * Math.sign(a + b))
const T1 = tabulate((t, w) => Math.trunc((t + w) / 2))
const W1 = tabulate((t, w) => (t + w) % 2)

export const TW_ADDER = threeStageAdder('T/W adder', [T, W, T1, W1, T].map(operatorOf))
