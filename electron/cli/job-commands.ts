/** `szg run`, `show`, `rerun` and `jobs`. */
import { createReadStream, accessSync, constants, statSync } from 'node:fs'
import type { Engine } from '#core/supervisor/yskz.ts'
import { InputError } from '#core/task/problems.ts'
import { alignColumns } from '#core/task/result-table.ts'
import { printable } from '#core/task/wording.ts'
import type { FormatName } from '../service/chores.ts'
import { withSpooled } from '../service/spool.ts'
import type { Workbench } from '../service/workbench.ts'
import { EXIT, fileFailure, onInterrupt, UsageError } from './failure.ts'
import { formatFor, print, printJson, writeWhole, type OutputOptions } from './output.ts'
import { showProgress } from './progress.ts'

export interface ShowOptions extends OutputOptions {
  log?: boolean
}

export interface RunOptions extends ShowOptions {
  engine?: Engine
}

/** A plain file is read where it lies. A pipe can be read only once, so it is spooled. */
async function withInput(path: string, use: (content: Uint8Array | string) => Promise<number>): Promise<number> {
  if (path === '-') return withSpooled(process.stdin, use)
  try {
    accessSync(path, constants.R_OK)
    return await (statSync(path).isFile() ? use(path) : withSpooled(createReadStream(path), use))
  } catch (error) {
    throw fileFailure(path, 'read', error)
  }
}

export async function run(workbench: Workbench, path: string, options: RunOptions): Promise<number> {
  const format = formatFor(options, path)
  const file = path === '-' ? 'stdin' : path
  const id = await withInput(path, (content) => workbench.submit({ content, file }, options.engine)).catch(
    (error: unknown) => {
      throw error instanceof InputError
        ? new UsageError(`${file}:${error.problem.line}:${error.problem.column}: ${error.message}`)
        : error
    },
  )
  return follow(workbench, id, format, options)
}

export function rerun(workbench: Workbench, id: number, options: RunOptions): Promise<number> {
  const format = formatFor(options)
  return follow(workbench, workbench.rerun(id, options.engine), format, options)
}

export function show(workbench: Workbench, id: number, options: ShowOptions): Promise<number> {
  return present(workbench, id, formatFor(options), options)
}

async function follow(workbench: Workbench, id: number, format: FormatName, options: ShowOptions): Promise<number> {
  const { queue, store } = workbench
  const stopListening = onInterrupt((signal) => queue.stop(id, signal === 'SIGINT' ? 'cancelled' : 'interrupted'))
  await queue.ended(id).finally(showProgress(() => store.history.summary(id)))
  stopListening()

  const { status, error } = store.history.summary(id)
  if (status === 'done') return present(workbench, id, format, options)
  if (status === 'failed') throw new UsageError(`szg: job ${id} failed: ${error}`)
  console.error(`szg: job ${id} was ${status}; "szg rerun ${id}" runs it again`)
  return EXIT.cancelled
}

async function present(
  workbench: Workbench,
  id: number,
  format: FormatName,
  { out, json, log }: ShowOptions,
): Promise<number> {
  const job = workbench.store.history.report(id)
  if (out === undefined) await print(workbench.export(job, format))
  else {
    if (job.status !== 'done') throw new UsageError(`szg: job ${id} is ${job.status}, and has no results`)
    await writeWhole(out, workbench.export(job, format))
    if (json) await printJson(job)
    else
      console.error(
        `Job ${id}: ${job.rows - job.failedRows} of ${job.rows} rows verified; written to ${printable(out)}`,
      )
  }
  if (log && !json) {
    const lines = job.log.map(({ cycle, task, module, message }) => [
      String(cycle),
      task === undefined ? '' : String(task + 1),
      module,
      message,
    ])
    await print(['\n', alignColumns([['cycle', 'task', 'module', 'message'], ...lines], (column) => column < 2)])
  }
  return job.status === 'done' && job.failedRows === 0 ? EXIT.right : EXIT.wrongRows
}

export async function jobs(
  workbench: Workbench,
  { json, ...filter }: { json?: boolean; search?: string; limit?: number },
): Promise<number> {
  const list = workbench.store.history.list(filter)
  const lines = list.map(({ id, rows, failedRows, cycles = '', submittedAt, status, methods, name }) => [
    ...[id, rows, failedRows, cycles].map(String),
    new Date(submittedAt).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' }),
    status,
    methods.join(', '),
    printable(name),
  ])
  const heading = ['id', 'rows', 'failed', 'cycles', 'submitted', 'status', 'methods', 'name']
  if (json) await printJson(list)
  else await print([list.length > 0 ? alignColumns([heading, ...lines], (column) => column < 4) : 'No jobs.\n'])
  return EXIT.right
}
