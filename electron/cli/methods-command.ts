/** `szg methods`. */
import { listMethods } from '#core/supervisor/registry.ts'
import { alignColumns } from '#core/task/result-table.ts'
import { print, printJson } from './output.ts'

export function methods({ json }: { json?: boolean }): Promise<void> {
  if (json) return printJson(listMethods())
  const described = listMethods().map(({ op, method, summary, paper, options }) => {
    const lines = options.map(({ name, choices, example, summary }) => [
      `  ${name}`,
      choices?.join(' | ') ?? `such as ${example}`,
      summary,
    ])
    return `${op} by ${method} (${paper.authors}, ${paper.year}): ${summary}\n${alignColumns(lines, () => false)}\n`
  })
  return print([...described, 'The first method of an operation, and the first choice of an option, is the default.\n'])
}
