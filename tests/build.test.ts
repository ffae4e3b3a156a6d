import { globSync } from 'node:fs'
import { expect, test } from 'vitest'
import { ROOT } from './support/command.ts'
import { runProgram } from './support/run-program.ts'

// The bundler declares `require` and `__dirname` in any file that mentions them, even one that declares them itself.
test('every built file parses, including those that are loaded only now and then', async () => {
  const files = globSync('out/main/*.js', { cwd: ROOT })
  expect(files.length).toBeGreaterThan(3)
  for (const file of files)
    expect(await runProgram(process.execPath, ['--check', file], { cwd: ROOT })).toMatchObject({ stderr: '' })
})
