/** Writes a job's results as a result file, CSV or JSON, a block of rows at a time. */
import type { Column } from '../digits/column.ts'
import { formatScaled } from '../digits/msd.ts'
import { ByteWriter } from './byte-writer.ts'
import type { JobReport, Reading, TaskReport } from './report.ts'
import { valueOf, type Results } from './results.ts'
import { writeFields } from './task-writer.ts'
import { printableJson } from './wording.ts'

export const EXPORT_FORMATS = ['szg', 'csv', 'json'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export interface ResultBlock extends Results {
  /** The task's index, and that of the block's first row in the task. */
  task: number
  firstRow: number
  reading: Reading
  /** Reads the operands again from the task's text, for the formats that show them. */
  operands(): { columns: Column[]; point: number }
}

/** The text around the rows, and the rows themselves. */
export interface ResultFormat {
  open(job: JobReport): string
  openTask(task: TaskReport, index: number): string
  rows(block: ResultBlock): Uint8Array
  closeTask: string
  close: string
}

function writeValue(out: ByteWriter, digits: Column, row: number, reading: Reading): ByteWriter {
  if (reading.point === 0 && !reading.twosComplement) return out.decimal(digits, row)
  return out.text(formatScaled(valueOf(digits, row, reading), reading.point))
}

function eachRow(
  { digits, errors }: ResultBlock,
  write: (out: ByteWriter, row: number, error?: string) => void,
): Uint8Array {
  const out = new ByteWriter(digits.rows * (64 + 2 * digits.width))
  const hasErrors = Object.keys(errors).length > 0
  for (let row = 0; row < digits.rows; row++) write(out, row, hasErrors ? errors[row] : undefined)
  return out.finish()
}

const szg: ResultFormat = {
  open: ({ id, name, status, machine, cycles, bitsUsed }) =>
    `SZG 1 result\n${writeFields({ id, name, status, machine: machine.model, modules: machine.modules, bits: machine.bits, cycles, 'bits-used': bitsUsed })}`,
  openTask: ({ op, method, digits, cycles, reconfigurations }) =>
    `\ntask ${op}\n${writeFields({ method, digits, cycles, reconfigurations })}# value  digits  cycle  check\n`,
  rows: (block) =>
    eachRow(block, (out, row, error) => {
      if (error !== undefined) return out.text(`error  ${error}\n`)
      writeValue(out, block.digits, row, block.reading).text('  ').msd(block.digits, row).text('  ')
      out.number(block.cycles[row]).text(block.verified[row] ? '  verified\n' : '  unverified\n')
    }),
  closeTask: '',
  close: '',
}

// No cell holds a user's own text, so a spreadsheet finds no formula to run.
const csv: ResultFormat = {
  open: () => 'task,row,a,b,value,msd,cycle,verified,error\n',
  openTask: () => '',
  rows(block) {
    const { columns, point } = block.operands()
    const operandReading = { point, twosComplement: false }
    const task = `${block.task + 1},`
    return eachRow(block, (out, row, error) => {
      out.text(task).number(block.firstRow + row + 1)
      for (const column of columns) writeValue(out.text(','), column, row, operandReading)
      out.text(columns.length === 1 ? ',,' : ',')
      if (error !== undefined) return out.text(`,,,false,"${error.replaceAll('"', '""')}"\n`)
      writeValue(out, block.digits, row, block.reading).text(',').msd(block.digits, row).text(',')
      out.number(block.cycles[row]).text(block.verified[row] ? ',true,\n' : ',false,\n')
    })
  },
  closeTask: '',
  close: '',
}

/** An object's JSON, left open for one more member. */
const opened = (object: object, indent: string) => printableJson(object).slice(0, -2).replaceAll('\n', `\n${indent}`)

const json: ResultFormat = {
  open: ({ tasks, ...job }) => `${opened(job, '')},\n  "tasks": [`,
  openTask: (task, index) => `${index > 0 ? ',' : ''}\n    ${opened(task, '    ')},\n      "results": [`,
  rows: (block) =>
    eachRow(block, (out, row, error) => {
      out.text(block.firstRow + row > 0 ? ',\n        { ' : '\n        { ')
      if (error !== undefined) return out.text(`"error": ${JSON.stringify(error)}, "verified": false }`)
      writeValue(out.text('"value": "'), block.digits, row, block.reading).text('", "msd": "').msd(block.digits, row)
      out
        .text('", "cycle": ')
        .number(block.cycles[row])
        .text(block.verified[row] ? ', "verified": true }' : ', "verified": false }')
    }),
  closeTask: '\n      ]\n    }',
  close: '\n  ]\n}\n',
}

export const RESULT_FORMATS: Record<ExportFormat, ResultFormat> = { szg, csv, json }
