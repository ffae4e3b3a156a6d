/** Runs stored jobs by priority, as many at once as the processors have bits for. */
import type { BitRange } from '#core/supervisor/bit-allocator.ts'
import { JobRun } from '#core/supervisor/job-run.ts'
import { planJob, type JobPlan } from '#core/supervisor/rwcl.ts'
import { SharedProcessor, type Tenancy } from '#core/supervisor/shared-processor.ts'
import type { Engine } from '#core/supervisor/yskz.ts'
import { MODEL_NAMES, type ModelName } from '#core/task/settings.ts'
import { explainStoreFailure } from '../store/store-error.ts'
import type { Store } from '../store/store.ts'
import type { Crew } from './crew.ts'

export interface ProcessorUse {
  model: ModelName
  /** The bits that running jobs hold. */
  held: (BitRange & { job: number })[]
  standingAdder?: BitRange & { name: string }
}

interface Ticket {
  id: number
  source: number
  plan: JobPlan
  engine: Engine
  stop: AbortController
  tenancy?: Tenancy
  ended: PromiseWithResolvers<void>
}

export class JobQueue {
  private readonly store: Store
  private readonly crew: Crew
  private readonly tickets = new Map<number, Ticket>()
  private readonly processors: Record<ModelName, SharedProcessor> = {
    sd16: new SharedProcessor(),
    sd11: new SharedProcessor(),
  }

  constructor(store: Store, crew: Crew) {
    this.store = store
    this.crew = crew
  }

  add(id: number, engine: Engine = 'auto'): void {
    const source = this.store.history.sourceOf(id)
    const plan = planJob(this.store.sources.outline(source))
    this.tickets.set(id, { id, source, plan, engine, stop: new AbortController(), ended: Promise.withResolvers() })
    this.admitWaiting()
  }

  /** Resolves when the job has ended, in whatever way. */
  async ended(id: number): Promise<void> {
    await this.tickets.get(id)?.ended.promise
  }

  /** Another program's job stops too, when it next tries to store results. */
  stop(id: number, status: 'cancelled' | 'interrupted'): void {
    this.store.records.abandon(id, status)
    const ticket = this.tickets.get(id)
    ticket?.stop.abort()
    if (ticket && !ticket.tenancy) this.dismiss(ticket)
  }

  async close(): Promise<void> {
    const tickets = [...this.tickets.values()]
    this.tickets.clear()
    for (const { id, stop, tenancy, ended } of tickets) {
      stop.abort()
      if (tenancy) await ended.promise
      else ended.resolve()
      this.store.records.abandon(id, 'interrupted')
    }
  }

  use(): ProcessorUse[] {
    return MODEL_NAMES.map((model) => ({
      model,
      held: [...this.tickets.values()].flatMap(({ id, plan, tenancy }) => {
        if (plan.model !== model || !tenancy) return []
        return tenancy.held.map(({ first, count }) => ({ job: id, first, count: Math.min(count, plan.machine.bits) }))
      }),
      standingAdder: this.processors[model].standingAdder,
    }))
  }

  /** No job overtakes one ahead of it on the same processor, so a large job cannot starve. */
  private admitWaiting(): void {
    const waiting = [...this.tickets.values()].filter((ticket) => !ticket.tenancy)
    const full = new Set<ModelName>()
    for (const ticket of waiting.sort((x, y) => y.plan.priority - x.plan.priority || x.id - y.id)) {
      const { model } = ticket.plan
      ticket.tenancy = full.has(model) ? undefined : this.processors[model].admit(ticket.plan)
      if (ticket.tenancy) void this.see(ticket, ticket.tenancy)
      else full.add(model)
    }
  }

  /** Sees a job to its end. */
  private async see(ticket: Ticket, tenancy: Tenancy): Promise<void> {
    const completed = await this.run(ticket, tenancy).catch((error: unknown) => {
      if (!ticket.stop.signal.aborted) this.fail(ticket, error)
      return false
    })
    ticket.stop.abort()
    tenancy.leave(completed)
    this.dismiss(ticket)
  }

  private async run({ id, source, plan, engine, stop }: Ticket, tenancy: Tenancy): Promise<boolean> {
    const { records } = this.store
    if (!records.start(id)) return false
    const job = new JobRun(plan, tenancy.allocation)
    for (const task of job.tasks()) {
      const orders = task.orders(engine).map((order) => ({ source, order }))
      let firstRow = 0
      for await (const { counts, results } of this.crew.each('run', orders, stop.signal)) {
        const startTick = task.record(counts)
        const rows = results.verified.length
        const span = {
          task: task.task.index,
          firstRow,
          rows,
          failedRows: counts.failedRows,
          startTick,
          endTick: startTick + counts.clock,
        }
        if (!records.addResults(id, span, results)) return false
        firstRow += rows
      }
      tenancy.reclaim(task.site.base)
      this.admitWaiting()
    }
    return records.finish(id, job.report())
  }

  private fail({ id, ended }: Ticket, error: unknown): void {
    const cause = explainStoreFailure(error, this.store.home) as Error
    try {
      this.store.records.abandon(id, 'failed', cause.message)
    } catch {
      // The store cannot even take the news. Whoever waits is told, and the next start marks the job interrupted.
      ended.promise.catch(() => {})
      ended.reject(cause)
    }
  }

  private dismiss({ id, ended }: Ticket): void {
    this.tickets.delete(id)
    ended.resolve()
    this.admitWaiting()
  }
}
