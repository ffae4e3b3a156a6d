/** The arithmetic of Hwang and Louri (1989), wired from their substitution rules. */
import { digitwise, type Network } from './network.ts'
import { ruleOperator, RULES } from './substitution-rules.ts'
import type { TreeDesign } from './tree-multiplier.ts'
import { threeStageAdder } from './tw-adder.ts'

export const SUBSTITUTION_ADDER = threeStageAdder('substitution adder', [
  ruleOperator(RULES.addition1, 0),
  ruleOperator(RULES.addition1, 1),
  ruleOperator(RULES.addition2, 0),
  ruleOperator(RULES.addition2, 1),
  ruleOperator(RULES.addition3, 1),
])

/** Negates the subtrahend, and then adds. */
export const SUBSTITUTION_SUBTRACTER: Network = {
  ...SUBSTITUTION_ADDER,
  name: 'substitution subtracter',
  stages: [
    [{ zone: 'N', operator: ruleOperator(RULES.negation), extra: 0, main: ['b', 0], control: ['b', 0], gives: ['-b'] }],
    SUBSTITUTION_ADDER.stages[0].map((transform) => ({ ...transform, control: ['-b', 0] })),
    ...SUBSTITUTION_ADDER.stages.slice(1),
  ],
}

export const SUBSTITUTION_TREE: TreeDesign = {
  name: 'substitution multiplier',
  product: ruleOperator(RULES.product),
  adder: SUBSTITUTION_ADDER,
  pipelined: false,
}

export const PARTING = digitwise('parting rules', {
  'Y+': ruleOperator(RULES.parting, 0),
  'Y-': ruleOperator(RULES.parting, 1),
})

export const BORROWING = digitwise('borrowing rules', {
  D: ruleOperator(RULES.borrowing, 0),
  B: ruleOperator(RULES.borrowing, 1),
})

export const SIGN = digitwise('sign rules', { S: ruleOperator(RULES.sign) })
