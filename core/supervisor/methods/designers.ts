/** Every way of designing function tables, once. The first is the default. */
import { EXACT_POLYNOMIAL } from './exact-polynomial.ts'
import type { Designer } from './function-plan.ts'
import { INTERPOLATOR } from './interpolator.ts'
import { OVERLAP } from './overlap.ts'
import { MULTIPARTITE, STAM } from './table-sums.ts'

export const DESIGNERS: readonly Designer[] = [STAM, MULTIPARTITE, OVERLAP, INTERPOLATOR, EXACT_POLYNOMIAL]
