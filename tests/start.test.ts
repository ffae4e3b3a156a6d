/** `szg` with no command, which is what `npm start` runs. */
import { once } from 'node:events'
import { chmodSync, existsSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT, User } from './support/command.ts'

// The stand-ins are shell scripts, and only on Linux can a test keep a real browser from opening.
const onLinux = test.runIf(process.platform === 'linux')

/** Checks that the app is served, and returns the first thing said. */
async function servedAfter(user: User, env: object): Promise<string> {
  // With nothing on the path, no browser can start.
  const { child, ended, url } = await user.serve(
    { env: { DISPLAY: ':99', PATH: user.folder, BROWSER: '', ...env } },
    [],
  )
  expect((await fetch(url)).status).toBe(200)
  child.kill('SIGINT')
  const { status, stderr } = await ended
  expect(status).toBe(0)
  return stderr.split('\n')[0]
}

function electronThat(user: User, script: string) {
  writeFileSync(join(user.folder, 'electron'), `#!/bin/sh\n${script}\n`)
  chmodSync(join(user.folder, 'electron'), 0o755)
  return { ELECTRON_OVERRIDE_DIST_PATH: user.folder, DISPLAY: ':99' }
}

onLinux('with no display, it says so and serves the browser', async () => {
  const said = await servedAfter(new User(), { DISPLAY: '', WAYLAND_DISPLAY: '' })
  expect(said).toBe('There is no display, so the app is served to your browser instead.')
})

onLinux('when Electron cannot be downloaded, it says so and serves the browser', async ({ skip }) => {
  skip(existsSync(join(ROOT, 'node_modules/electron/path.txt')), 'Electron is installed here')
  const mirror = createServer((_request, response) => response.writeHead(404).end())
  await once(mirror.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void mirror.close())
  const user = new User()
  const env = {
    npm_config_electron_mirror: `http://127.0.0.1:${mirror.address().port}/`,
    electron_config_cache: user.folder,
  }
  expect(await servedAfter(user, env)).toMatch(/^Electron's binary could not be downloaded, so the app is served/)
})

onLinux('when Electron fails, it says so and serves the browser', async () => {
  const user = new User()
  expect(await servedAfter(user, electronThat(user, 'exit 1'))).toMatch(/^Electron could not run, so/)
})

onLinux('otherwise it runs Electron on the package, and not as plain Node', async () => {
  const user = new User()
  const env = { ...electronThat(user, 'echo "$1 [$ELECTRON_RUN_AS_NODE]"'), ELECTRON_RUN_AS_NODE: '1' }
  expect(await user.szg([], { env })).toEqual({ status: 0, stdout: `${ROOT} []\n`, stderr: '' })
})
