/** Each divider against its own multiplications alone, on one thread. */
import { runBatch } from '#core/processor/batch/engine.ts'
import { randomBits, randomSignificands, taskOf } from '#core/supervisor/figures/sweeps.ts'
import { decodeBlock } from '#core/supervisor/jmkz.ts'
import { planJob } from '#core/supervisor/rwcl.ts'
import { Yskz, type BurstRecord } from '#core/supervisor/yskz.ts'
import { readBlock } from '#core/task/block-reader.ts'
import { BLOCK_ROWS } from '#core/task/row-tally.ts'
import { survey } from '#core/task/survey.ts'
import { toUtf8 } from '#core/task/text.ts'
import { against, perSecond, type Figure, type Part } from './figure.ts'
import { secondsFor } from './sampling.ts'

/** One block, from its operands to its verified results. */
function figureOf(measure: string, text: string, most?: number): Figure {
  const { machine, tasks } = planJob(survey(text))
  const [task] = tasks
  const [block] = task.outline.blocks
  const operands = readBlock(task.outline, block, toUtf8(text).subarray(block.offset, block.offset + block.size))
  const run = (watch?: (burst: BurstRecord) => void) => {
    const yskz = new Yskz({ machineBits: machine.bits, faults: [], base: 0 }, 'auto', watch)
    return decodeBlock(task, operands, task.compute(yskz, operands))
  }

  const products: BurstRecord[] = []
  const { failedRows } = run((burst) => burst.unit.zones[0].part === 'M' && products.push(burst))
  if (failedRows > 0) throw new Error(`${measure}: ${failedRows} rows are wrong`)
  const seconds = secondsFor(run)
  const alone = secondsFor(() => products.map((burst) => runBatch(burst.unit, burst.firsts, [], burst.operands)))
  return {
    measure,
    result: perSecond(block.rows / seconds),
    ...against(seconds / alone, 'its multiplications', { most }),
  }
}

export const dividers: Part = function* () {
  const doubles = randomSignificands(BLOCK_ROWS, 2, 53)
  for (const method of ['goldschmidt', 'three-table', 'postscaled'])
    yield figureOf(`\`${method}\` binary64 quotients`, taskOf('div', { method }, doubles)(), 3)
  yield figureOf('`convergence` 52-bit quotients', taskOf('div', { method: 'convergence', precision: 52 }, doubles)())

  const random = randomBits(64)
  const words = Array.from({ length: BLOCK_ROWS }, (_, row) => [random(64), random(1 + (row % 64)) | 1n])
  for (const method of ['wong-flynn', 'over-reciprocal'])
    yield figureOf(`\`${method}\` 64-bit quotients`, taskOf('div', { method }, words)())
}
