// Multiplies the same pairs by three methods, and compares what each costs.
/* global console */
import { fromMsd, InputError, runTaskFile, writeTaskFile } from 'szg-workbench'

const rows = [
  [233, 161],
  [-(2n ** 31n), '0m1u01'],
]

for (const method of ['pipeline', 'queue', 'booth']) {
  const job = runTaskFile(writeTaskFile({ machine: 'sd16' }, [{ op: 'mul', options: { method }, rows }]))
  const products = job.tasks[0].results.map(({ value }) => value)
  console.log(`${method}: ${products.join(', ')} in ${job.cycles} cycles on ${job.bitsUsed} bits`)
}

const [{ msd = '' }] = runTaskFile('task add\n52 23').tasks[0].results
console.log(`52 + 23 = ${msd} = ${fromMsd(msd)}`)

try {
  runTaskFile('task mul\n12 x3')
} catch (error) {
  if (!(error instanceof InputError)) throw error
  console.log(`line ${error.problem.line}, column ${error.problem.column}: ${error.message}`)
}
