/**
 * The shortest bitwise formula for each output plane of a truth table.
 *
 * The four input planes take only nine of their sixteen combinations, so there are just 512 functions to tell apart.
 * A function is named by a 9-bit mask, with a bit for each entry of a truth table.
 */
import { tabulate, type TruthTable } from '../operator.ts'

export type Gate = 'and' | 'or' | 'xor' | 'andnot'
export type Formula = { gate: Gate; left: number; right: number } | 'given'

/** The function that says where a table holds this symbol. */
export const planeOf = (table: TruthTable, symbol: '1' | 'u'): number =>
  [...table].reduce((mask, entry, index) => (entry === symbol ? mask | (1 << index) : mask), 0)

export const NEVER = 0
export const ALWAYS = 511

/** Main is 1, main is u, control is 1, control is u. */
export const INPUTS = [tabulate((main) => main), tabulate((_, control) => control)].flatMap((table) => [
  planeOf(table, '1'),
  planeOf(table, 'u'),
])

const formulas = new Map<number, Formula>([...INPUTS, NEVER, ALWAYS].map((mask) => [mask, 'given']))
const byGateCount = [[...formulas.keys()]]

/** Searches breadth first, and only as far as it must. */
export function formulaFor(mask: number): Formula {
  while (!formulas.has(mask)) {
    const found: number[] = []
    const offer = (result: number, gate: Gate, left: number, right: number) => {
      if (formulas.has(result)) return
      formulas.set(result, { gate, left, right })
      found.push(result)
    }
    byGateCount.forEach((lefts, gates) => {
      for (const left of lefts) {
        for (const right of byGateCount[byGateCount.length - 1 - gates]) {
          offer(left & right, 'and', left, right)
          offer(left | right, 'or', left, right)
          offer(left ^ right, 'xor', left, right)
          offer(left & ~right, 'andnot', left, right)
        }
      }
    })
    byGateCount.push(found)
  }
  return formulas.get(mask)!
}
