/**
 * The batch engine: runs any unit for 128 rows at a time, one row in each bit of a vector.
 *
 * Its digits come from kernels made from the configured truth tables, and its clock advances by the timing that the
 * stepping engine counts for the same unit.
 */
import { Column } from '../../digits/column.ts'
import { pairsFor } from '../../digits/planes.ts'
import type { Fault } from '../../task/settings.ts'
import { timingOf } from '../timing.ts'
import type { Burst, Unit } from '../unit.ts'
import { interpreterFor, LANES, SLOT_BYTES, VECTOR_BYTES } from './kernels.ts'
import { compile, type Program } from './program.ts'
import { constantSpan } from './spans.ts'
import { loadTransposers } from './transpose.ts'
import { reserve } from './wasm.ts'

const compiled = new WeakMap<Unit, { key: string; program: Program }>()

function programFor(unit: Unit, firsts: readonly number[], faults: readonly Fault[]): Program {
  // Where a unit lies matters only if some bits are stuck.
  const key = faults.length > 0 ? JSON.stringify([firsts, faults]) : ''
  if (compiled.get(unit)?.key !== key) compiled.set(unit, { key, program: compile(unit, firsts, faults) })
  return compiled.get(unit)!.program
}

/** The address of the plane that a row's word becomes, among slots that begin at `slots`. */
const planeAddress = (slots: number, word: number) => slots + (word >> 1) * 32 * SLOT_BYTES + (word & 1) * VECTOR_BYTES

export function runBatch(
  unit: Unit,
  firsts: readonly number[],
  faults: readonly Fault[],
  operands: readonly Column[],
): Burst {
  const { rows } = operands[0]
  const outputs = unit.outputs.map(({ width }) => new Column(rows, width))
  const program = programFor(unit, firsts, faults)
  const interpret = interpreterFor(program.kernels)
  const { toSlots, toRows } = loadTransposers()

  // After the slots come the instructions, and then room for 128 rows of one column.
  const staging = program.bytes + program.instructions.byteLength
  const widest = Math.max(...[...operands, ...outputs].map((column) => column.pairs))
  const memory = reserve(staging + LANES * 8 * widest)
  memory.fill(0, 0, program.outputs[0] / 4)
  for (const plane of [constantSpan(1, 1).address, constantSpan(-1, 1).address + VECTOR_BYTES]) {
    memory.fill(-1, plane / 4, (plane + VECTOR_BYTES) / 4)
  }
  memory.set(program.instructions, program.bytes / 4)

  for (let first = 0; first < rows; first += LANES) {
    const count = Math.min(LANES, rows - first)
    operands.forEach(({ planes, pairs }, index) => {
      memory.set(planes.subarray(2 * pairs * first, 2 * pairs * (first + count)), staging / 4)
      const words = 2 * Math.min(pairs, pairsFor(unit.signals[index]))
      for (let word = 0; word < words; word++) {
        toSlots(staging + 4 * word, 8 * pairs, planeAddress(program.operands[index], word))
      }
    })
    interpret(program.bytes, staging)
    outputs.forEach(({ planes, pairs }, index) => {
      for (let word = 0; word < 2 * pairs; word++) {
        toRows(staging + 4 * word, 8 * pairs, planeAddress(program.outputs[index], word))
      }
      planes.set(memory.subarray(staging / 4, staging / 4 + 2 * pairs * count), 2 * pairs * first)
    })
  }

  const { latency, interval } = timingOf(unit)
  const ticks = new Float64Array(rows)
  for (let row = 0, clock = latency; row < rows; row++, clock += interval) ticks[row] = clock
  return { outputs, ticks }
}
