/** Every method, once. The first of each operation is its default. */
import { choiceOf, keyPlace } from '../task/entries.ts'
import type { TaskHeading } from '../task/outline.ts'
import { InputError } from '../task/problems.ts'
import type { Method, MethodInfo } from './method.ts'
import { ADDITION_METHODS } from './methods/addition.ts'
import { CONVERT } from './methods/convert.ts'
import { LOGIC } from './methods/logic.ts'
import { MULTIPLICATION_METHODS } from './methods/multiplication.ts'

const METHODS: readonly Method[] = [...ADDITION_METHODS, ...MULTIPLICATION_METHODS, LOGIC, CONVERT]

export const listMethods = (): MethodInfo[] =>
  METHODS.map(({ op, method, summary, paper, options }) => ({ op, method, summary, paper, options }))

/** The task's method, once its options are known to be that method's. */
export function methodOf({ syntax, options, place }: TaskHeading): Method {
  const candidates = METHODS.filter((method) => method.op === syntax.op)
  const names = candidates.map(({ method }) => method)
  const chosen = candidates[names.indexOf(choiceOf(options.method, names))]

  const method = chosen.method === chosen.op ? chosen.op : `${chosen.op} by ${chosen.method}`
  const known = ['method', ...chosen.options.map((option) => option.name)]
  const unknown = Object.values(options).find((entry) => !known.includes(entry!.key))
  if (unknown)
    throw new InputError(keyPlace(unknown), 'unknown-option', { key: unknown.key, method, choices: known.join(', ') })
  const missing = chosen.options.find((option) => option.required && !options[option.name])
  if (missing) throw new InputError(place, 'missing-option', { key: missing.name, method })
  return chosen
}
