/** Every way of designing function tables, once. The first is the default. */
import type { Designer } from './function-plan.ts'
import { MULTIPARTITE, STAM } from './table-sums.ts'

export const DESIGNERS: readonly Designer[] = [STAM, MULTIPARTITE]
