import { execFile, type ExecFileOptions } from 'node:child_process'
import type { Outcome } from './command.ts'

/** Runs any program to its end. `env` adds to this process's environment. */
export const runProgram = (program: string, args: string[], { env, ...options }: ExecFileOptions = {}) =>
  new Promise<Outcome>((resolve, reject) => {
    const settings = { env: { ...process.env, ...env }, maxBuffer: Infinity, ...options, encoding: 'utf8' as const }
    execFile(program, args, settings, (error, stdout, stderr) => {
      if (typeof error?.code === 'string') reject(error)
      else resolve({ status: error ? (error.code ?? null) : 0, stdout, stderr })
    })
  })

/** What a program prints, if it succeeds. */
export async function outputOf(...call: Parameters<typeof runProgram>): Promise<string> {
  const { status, stdout, stderr } = await runProgram(...call)
  if (status !== 0) throw new Error(`${call[0]} ${call[1].join(' ')} ended with ${status}:\n${stdout}${stderr}`)
  return stdout
}
