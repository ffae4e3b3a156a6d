/** Every way of designing function tables, once. The first is the default. */
import type { Designer } from './function-plan.ts'

export const DESIGNERS: readonly Designer[] = []
