/**
 * Compiles a unit, with the faults that fall in its zones, into a program for the kernels.
 *
 * Most digits of a shifted partial product are padding. Where a zone's output is the same for every row, it is
 * looked up here, once, and no instruction is written.
 */
import { DIGITS, pairsFor, type Digit } from '../../digits/planes.ts'
import type { Fault } from '../../task/settings.ts'
import { lookUp, tablesOf, tabulate, type TruthTable } from '../operator.ts'
import type { Unit } from '../unit.ts'
import { SLOT_BYTES, type Instruction } from './kernels.ts'
import { orderOperations, type Operation } from './operations.ts'
import { alongside, append, CONSTANT_BYTES, constantOf, constantSpan, resolve, sliceSpans, type Span } from './spans.ts'

export interface Program {
  kernels: TruthTable[][]
  instructions: Int32Array
  /** The address of the slots of each operand and each output. They are padded to whole words of 32. */
  operands: number[]
  outputs: number[]
  /** The memory that the slots take. */
  bytes: number
}

const COPY = [tabulate((main) => main)]

/** A table's output, if it is the same for all that the spans can hold. */
function foldedDigit(table: TruthTable, main: Span, control: Span): Digit | undefined {
  const [mains, controls] = [main, control].map(constantOf).map((digit) => (digit === undefined ? DIGITS : [digit]))
  const outputs = new Set(mains.flatMap((m) => controls.map((c) => lookUp(table, m, c))))
  return outputs.size === 1 ? [...outputs][0] : undefined
}

function withFaults(value: Span[], first: number, width: number, faults: readonly Fault[]): Span[] {
  for (const fault of faults) {
    const low = Math.max(0, fault.first - first)
    const high = Math.min(width, fault.last + 1 - first)
    if (low >= high) continue
    value = [...sliceSpans(value, 0, low), constantSpan(fault.digit, high - low), ...sliceSpans(value, high, width)]
  }
  return value
}

export function compile(unit: Unit, firsts: readonly number[], faults: readonly Fault[]): Program {
  const kernels = new Map<string, number>()
  const instructions: Instruction[] = []
  const emit = (tables: TruthTable[], main: Span, control: Span, output: number) => {
    const key = tables.join()
    if (!kernels.has(key)) kernels.set(key, kernels.size)
    const end = output + main.length * tables.length * SLOT_BYTES
    instructions.push([kernels.get(key)!, main.address, main.stride, control.address, control.stride, output, end])
  }

  let bytes = CONSTANT_BYTES
  const allocate = (slots: number) => (bytes += slots * SLOT_BYTES) - slots * SLOT_BYTES
  const operandWidths = unit.signals.slice(0, unit.operands)
  const operands = operandWidths.map((width) => allocate(32 * pairsFor(width)))
  const outputs = unit.outputs.map(({ width }) => allocate(32 * pairsFor(width)))
  const signals = operandWidths.map((length, index) => [{ length, address: operands[index], stride: SLOT_BYTES }])

  const zoneTables = unit.zones.map((zone) => tablesOf(zone.operator))
  const buffers = new Map<Operation, { slots: number; address: number }>()
  const freed: Record<number, number[]> = {}
  for (const operation of orderOperations(unit)) {
    const { feeds } = operation
    const { width } = unit.zones[feeds[0].zone]
    const tables = feeds.flatMap((feed) => zoneTables[feed.zone])
    const slots = width * tables.length
    const stride = tables.length * SLOT_BYTES
    let address = freed[slots]?.pop() ?? allocate(slots)
    buffers.set(operation, { slots, address })

    const values = tables.map((): Span[] => [])
    const stretches = alongside(resolve(feeds[0].main, width, signals), resolve(feeds[0].control, width, signals))
    for (const [main, control] of stretches) {
      const { length } = main
      const folded = tables.map((table) => foldedDigit(table, main, control))
      const varies = folded.includes(undefined)
      if (varies) emit(tables, main, control, address)
      values.forEach((value, index) => {
        const span = varies
          ? { length, address: address + index * SLOT_BYTES, stride }
          : constantSpan(folded[index]!, length)
        append(value, span)
      })
      address += length * stride
    }
    for (const feed of feeds) {
      for (const signal of feed.signals) signals[signal] = withFaults(values.shift()!, firsts[feed.zone], width, faults)
    }
    for (const source of operation.sources) {
      const buffer = buffers.get(source)!
      if (--source.readers === 0) (freed[buffer.slots] ??= []).push(buffer.address)
    }
  }

  unit.outputs.forEach(({ wire, width }, index) => {
    let address = outputs[index]
    for (const span of resolve(wire, 32 * pairsFor(width), signals)) {
      emit(COPY, span, span, address)
      address += span.length * SLOT_BYTES
    }
  })
  const kernelTables = [...kernels.keys()].map((key) => key.split(','))
  return { kernels: kernelTables, instructions: Int32Array.from(instructions.flat()), operands, outputs, bytes }
}
