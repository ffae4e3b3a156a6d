/** The published run of two queue multipliers, A and B, side by side on one SD16 module. */
import { readFileSync } from 'node:fs'

const rows = readFileSync(new URL('queue-table4.tsv', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('\t'))

const casesOf = (unit: string) =>
  rows.filter(([name]) => name === unit).map(([, , a, b, product, cycle]) => ({ a, b, product, cycle: Number(cycle) }))

export const TABLE_4 = [
  { m: 9, n: 9, cases: casesOf('A') },
  { m: 13, n: 8, cases: casesOf('B') },
]
