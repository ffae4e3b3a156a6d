/** A job's and a task's figures in words, for the job's view and for two jobs side by side. */
import { symbolOf } from '#core/digits/msd.ts'
import type { JobSummary, Machine, TaskReport } from '#core/task/report.ts'
import type { Fault } from '#core/task/settings.ts'
import { formatSeconds } from '#core/task/wording.ts'
import type { Fact } from '../components/FactList.vue'
import { formatCount } from '../i18n/catalogue.ts'
import { formatShare } from '../i18n/formats.ts'
import { figureLabel } from '../i18n/wording.ts'
import { t } from './messages.ts'

const counted = (label: string, amount: number, note?: string): Fact => ({
  label,
  text: formatCount(amount),
  amount,
  note,
})
const timed = (label: string, amount: number, note?: string): Fact => ({
  label,
  text: formatSeconds(amount),
  amount,
  note,
})

export const rangeText = (
  { first, last }: { first: number; last: number },
  write: (end: number) => string = String,
): string => (first === last ? write(first) : `${write(first)}–${write(last)}`)

export const machineText = ({ model, modules }: Machine): string =>
  t('modules', { model: model.toUpperCase(), count: modules })

export const methodText = ({ op, method }: TaskReport): string => (op === method ? op : `${op} ${method}`)

export const faultText = (fault: Fault): string =>
  t('stuckAt', { bits: rangeText(fault), digit: symbolOf(fault.digit), count: fault.last - fault.first + 1 })

/** A job that is not done has none. */
export function jobFacts({ rows, failedRows, cycles, bitsUsed, time, utilisation, machine }: JobSummary): Fact[] {
  if (cycles === undefined || bitsUsed === undefined || !time || !utilisation) return []
  return [
    counted(t('verifiedRows'), rows - failedRows, t('outOf', { count: rows })),
    counted(t('cycles'), cycles),
    timed(t('time'), time.seconds, t('at', { time: formatSeconds(time.responseTime) })),
    counted(t('bitsUsed'), bitsUsed, t('outOf', { count: machine.bits })),
    {
      label: t('allocated'),
      text: formatShare(utilisation.allocated),
      amount: utilisation.allocated,
      note: t('active', { share: formatShare(utilisation.active) }),
    },
  ]
}

export const taskFacts = (task: TaskReport): Fact[] => [
  { label: t('unitDigits'), text: task.digits },
  counted(t('taskBits'), task.bits),
  counted(t('cycles'), task.cycles),
  counted(t('reconfigurations'), task.reconfigurations),
  ...Object.entries(task.figures).map(([name, amount]) => counted(figureLabel(name), amount)),
]

export const substitutionFacts = ({ time: { substitution } }: TaskReport): Fact[] =>
  substitution
    ? [
        timed(t('substitutionTime'), substitution.seconds),
        counted(t('substitutionRate'), Math.round(substitution.perSecond)),
      ]
    : []
