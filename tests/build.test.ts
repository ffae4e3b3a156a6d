import { globSync } from 'node:fs'
import { expect, test } from 'vitest'
import { COMMAND, ROOT, User } from './support/command.ts'
import { runProgram } from './support/run-program.ts'

// The bundler declares `require` and `__dirname` in any file that mentions them, even one that declares them itself.
test('every built file parses, including those that are loaded only now and then', async () => {
  const files = globSync('out/main/*.js', { cwd: ROOT })
  expect(files.length).toBeGreaterThan(3)
  for (const file of files)
    expect(await runProgram(process.execPath, ['--check', file], { cwd: ROOT })).toMatchObject({ stderr: '' })
})

test.skipIf(process.platform === 'win32')('the built command is a program by itself', async () => {
  expect(await runProgram(COMMAND, ['--version'])).toMatchObject({ status: 0, stderr: '' })
})

test('`szg run` starts without the schema library, which only the API needs', async () => {
  const watcher = `import { registerHooks } from 'node:module'
    registerHooks({ load(url, context, next) {
      const loaded = next(url, context)
      if (String(loaded.source).includes('$ZodType')) console.error('zod was loaded')
      return loaded
    } })`
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(watcher)}` }
  const user = new User()
  expect(await user.szg(['run', '-'], { input: 'task add\n1 2', env })).toMatchObject({ status: 0, stderr: '' })
  const { child, ended } = await user.serve({ env })
  child.kill()
  expect((await ended).stderr).toContain('zod was loaded')
})
