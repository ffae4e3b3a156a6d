/** The store, the queue and the workers together: what the command and the API both drive. */
import { planJob } from '#core/supervisor/rwcl.ts'
import type { Engine } from '#core/supervisor/yskz.ts'
import type { JobReport } from '#core/task/report.ts'
import type { Imported } from '../store/history-import.ts'
import { becomeOwner, type Owner } from '../store/owners.ts'
import { explainStoreFailure } from '../store/store-error.ts'
import { Store } from '../store/store.ts'
import type { FormatName } from './chores.ts'
import { Crew } from './crew.ts'
import { JobQueue } from './job-queue.ts'
import { exportResults } from './stored-results.ts'
import type { Submission } from './submission.ts'

export class Workbench {
  readonly store: Store
  readonly queue: JobQueue
  private readonly crew: Crew
  private readonly owner: Owner

  constructor(home: string, role: 'command' | 'service') {
    this.store = new Store(home)
    try {
      this.store.recover()
      this.owner = becomeOwner(home)
    } catch (error) {
      this.store.close()
      throw explainStoreFailure(error, home)
    }
    this.crew = new Crew(this.store, role === 'command')
    this.queue = new JobQueue(this.store, this.crew)
  }

  /** Resolves with the job's number once it is safely stored. */
  async submit(submission: Submission, engine?: Engine): Promise<number> {
    const id = await this.crew.one('submit', { owner: this.owner.id, submission })
    this.queue.add(id, engine)
    return id
  }

  /** Queues a new job with the same task file. */
  rerun(earlier: number, engine?: Engine): number {
    const { history, records, sources } = this.store
    const source = history.sourceOf(earlier)
    const { machine } = planJob(sources.outline(source))
    const id = records.add(source, this.owner.id, { ...history.summary(earlier), machine })
    this.queue.add(id, engine)
    return id
  }

  export(job: JobReport, format: FormatName): AsyncGenerator<Uint8Array> {
    return exportResults(this.store, this.crew, job, format)
  }

  /** Adds the jobs of an exported history, given as its bytes or its path. */
  importHistory(content: Uint8Array | string): Promise<Imported> {
    return this.crew.one('import', { content })
  }

  /** Jobs that have not ended become `interrupted`. */
  async close(): Promise<void> {
    try {
      await this.queue.close()
    } finally {
      await this.crew.close()
      this.store.close()
      this.owner.release()
    }
  }
}
