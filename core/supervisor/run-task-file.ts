/** Runs a task file from start to end on this thread, with nothing stored. */
import type { Allocation, RowResult, RunReport, TaskReport } from '../task/report.ts'
import { resultAt } from '../task/results.ts'
import { survey } from '../task/survey.ts'
import { toUtf8 } from '../task/text.ts'
import { runBlock } from './block.ts'
import { timeResults } from './jmkz.ts'
import { JobRun } from './job-run.ts'
import { planJob } from './rwcl.ts'
import type { Engine } from './yskz.ts'

export interface FinishedJob extends RunReport {
  tasks: (TaskReport & { results: RowResult[] })[]
}

export function runTaskFile(text: string, options: { engine?: Engine; allocation?: Allocation } = {}): FinishedJob {
  const bytes = toUtf8(text)
  const job = new JobRun(planJob(survey([bytes])), options.allocation)
  const results: RowResult[][] = []
  for (const run of job.tasks()) {
    results[run.task.index] = run.orders(options.engine).flatMap((order) => {
      const { offset, size, rows } = order.block
      const outcome = runBlock(order, bytes.subarray(offset, offset + size))
      const timed = timeResults(outcome, run.record(outcome))
      return Array.from({ length: rows }, (_, row) => resultAt(timed, row, run.task.reading))
    })
  }
  const report = job.report()
  return { ...report, tasks: report.tasks.map((task, index) => ({ ...task, results: results[index] })) }
}
