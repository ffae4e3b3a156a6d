import type { Fact } from '../components/FactList.vue'

export interface FactPair {
  label: string
  texts: string[]
  /** The second amount over the first, where they differ. */
  ratio?: string
}

/** Lines up two lists of facts by their labels. A fact that only one has stands beside a dash. */
export function pairFacts([a, b]: readonly Fact[][]): FactPair[] {
  return [...new Set([...a, ...b].map(({ label }) => label))].map((label) => {
    const [x, y] = [a, b].map((facts) => facts.find((fact) => fact.label === label))
    const ratio = x?.amount && y?.amount !== undefined && x.amount !== y.amount ? y.amount / x.amount : undefined
    return {
      label,
      texts: [x, y].map((fact) => fact?.text ?? '–'),
      ratio: ratio?.toLocaleString('en', { maximumSignificantDigits: 3 }),
    }
  })
}
