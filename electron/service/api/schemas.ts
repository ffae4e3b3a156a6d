/** What requests may carry. */
import { z } from 'zod'
import { ENGINES } from '#core/supervisor/yskz.ts'
import { STATUSES } from '#core/task/report.ts'
import { EXPORT_FORMATS } from '#core/task/result-writer.ts'
import { SORT_KEYS } from '../../store/history.ts'

const count = z.coerce.number().int().min(0)

export const JobPath = z.object({ id: count })
export const TaskPath = JobPath.extend({ task: count })
export const KeyPath = z.object({ key: z.string().regex(/^[\w-]{1,40}$/) })

export const RunQuery = z.object({ engine: z.enum(ENGINES).optional() })
export const SubmitQuery = RunQuery.extend({ file: z.string().min(1).max(1000).default('untitled.szg') })

export const HistoryQuery = z.object({
  search: z.string().max(1000).optional(),
  status: z.enum([...STATUSES, 'unverified', 'unfinished']).optional(),
  sort: z.enum(SORT_KEYS).optional(),
  order: z.enum(['ascending', 'descending']).optional(),
  offset: count.default(0),
  limit: count.max(1000).default(100),
})

export const WaitQuery = z.object({ wait: z.coerce.number().min(0).max(60).default(0) })
export const PageQuery = z.object({
  offset: count.default(0),
  limit: count.max(1000).default(100),
  failed: z.stringbool().default(false),
})
export const ExportQuery = z.object({ format: z.enum(EXPORT_FORMATS).default('szg') })
export const SourceQuery = z.object({ offset: count.default(0), size: count.optional() })
export const Renaming = z.object({ name: z.string().trim().min(1).max(1000) })
