/** What the supervisor's modules write to a job's log. An event has a code, so that the app can word it in any language. */
import { fillIn, type Values } from './wording.ts'

export const EVENTS = {
  encoding: ['RWCL', 'Read the file as {encoding}'],
  damaged: ['RWCL', 'Some bytes are not {encoding}, and were read as \ufffd'],
  skipped: ['RWCL', 'Skipped line {line} of the table: {text}'],
  'skipped-more': ['RWCL', 'Skipped {lines} more line(s) of titles and comments'],
  columns: ['RWCL', 'Took the operands from these columns: {columns}'],
  machine: ['RWCL', 'Machine {model}: {modules} module(s), {bits} bits'],
  faults: ['RWCL', 'The machine has {bits} stuck bit(s)'],
  planned: ['RWCL', 'Read {rows} row(s) of {op}; chose {method} at {digits} digits'],
  split: ['RWCL', 'Operands of up to {length} digits outgrow the machine, and are split into pieces'],
  'adder-right': [
    'RWCL',
    'The adder {unit} is right at every length: {sums} sums exhaust its window of {window} digit(s)',
  ],
  'adder-wrong': ['RWCL', 'The adder {unit} is wrong: {a} + {b} gives {result}, and the sum is {sum}'],
  'adder-undecided': [
    'RWCL',
    'The adder {unit} is right up to {digits} digits, and undecided beyond: its window of {window} digits is too wide to exhaust',
  ],
  waiting: ['RWCL', 'Waiting for {bits} free bits'],
  allocated: ['RWCL', 'Allocated bits {first} to {last}'],
  reclaimed: ['RWCL', 'Reclaimed bits {first} to {last}'],
  edited: ['RWCL', 'Edited {rows} row(s) into {passes} pass(es): {cut} cut, {spliced} spliced'],
  line: ['RWCL', 'Routine: {line}'],
  'host-step': ['RWCL', 'Host step "{step}", {times} time(s)'],
  reconfigured: ['YSKZ', 'Reconfigured for the {unit}: {zones}'],
  standing: ['YSKZ', 'The standing adder serves, with no reconfiguration: {zones}'],
  streamed: ['YSKZ', 'Fed {rows} operand set(s) to the {unit}, one every {interval}t'],
  elided: ['YSKZ', 'Later steps of this task are counted but not logged'],
  finished: ['YSKZ', 'Finished after {cycles} cycle(s) and {reconfigurations} reconfiguration(s)'],
  'fed-back': ['JMKZ', 'Fed {items} number(s) a row back through the queues {queues}'],
  decoded: ['JMKZ', 'Decoded {rows} output(s) of {digits} digits; the first left after {latency}t'],
  overflowed: ['JMKZ', 'In {rows} product(s) a fed-back sum outgrew the adder'],
  checked: ['JMKZ', 'Exact arithmetic agrees with {verified} of {rows} result(s)'],
} as const

export type LogEvent = keyof typeof EVENTS

export interface LogEntry {
  /** The job's cycle. Cycle 0 is before the first. */
  cycle: number
  /** The task's index in the file, unless the entry is about the whole job. */
  task?: number
  module: `SZG_${(typeof EVENTS)[LogEvent][0]}`
  event: LogEvent
  values: Values
  message: string
}

export function logEntry(cycle: number, event: LogEvent, values: Values = {}, task?: number): LogEntry {
  const [module, template] = EVENTS[event]
  return { cycle, task, module: `SZG_${module}`, event, values, message: fillIn(template, values) }
}
