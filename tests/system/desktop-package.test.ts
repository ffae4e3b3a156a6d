/**
 * Packs the desktop app with electron-builder, which first checks all of electron-builder.yml against its schema. In
 * place of Electron it is given a file that holds only the fuses, so the packed files are run by Node.
 */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, expect, test, vi } from 'vitest'
import { ROOT } from '../support/command.ts'
import { fakeElectron } from '../support/fake-electron.ts'
import { expectWorkingCommand } from '../support/installed.ts'
import { outputOf } from '../support/run-program.ts'

/** What marks the fuses in Electron's binary, then their format's version and their number. */
const FUSE_HEADER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08'

const folder = mkdtempSync(join(tmpdir(), 'szg-desktop-'))
const packed = join(folder, 'dist/linux-unpacked')
const app = join(packed, 'resources/app')

beforeAll(async () => {
  const standIn = join(folder, 'electron')
  for (const inner of ['resources', 'locales']) mkdirSync(join(standIn, inner), { recursive: true })
  writeFileSync(join(standIn, 'electron'), `${FUSE_HEADER}11111111`)
  for (const name of ['en-US', 'fr', 'zh-CN']) writeFileSync(join(standIn, 'locales', `${name}.pak`), '')
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${join(folder, 'dist')}`]
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js')
  // CI keeps it from looking for a newer version of itself.
  await outputOf(process.execPath, [builder, '--linux', 'dir', '--x64', ...settings], {
    cwd: ROOT,
    env: { CI: 'true' },
  })
  return () => rmSync(folder, { recursive: true })
})

test('the packed files run a job on workers', () =>
  expectWorkingCommand([process.execPath, join(app, 'out/main/szg.js')]))

test('the packed shell loads, and serves its window the app', async () => {
  const electron = fakeElectron()
  vi.stubGlobal('electron', electron)
  vi.stubEnv('SZG_HOME', join(folder, 'home'))
  mkdirSync(join(folder, 'node_modules/electron'), { recursive: true })
  writeFileSync(join(folder, 'node_modules/electron/index.js'), `export const { ${Object.keys(electron)} } = electron`)
  // Unlike import, this leaves the loading to Node.
  createRequire(import.meta.url)(app)

  await expect.poll(() => electron.BrowserWindow.getAllWindows()).toHaveLength(1)
  const [window] = electron.BrowserWindow.getAllWindows()
  expect(existsSync(window.options.icon)).toBe(true)
  expect(await (await electron.protocol.handle.mock.lastCall[1](new Request(window.url))).text()).toContain('<script')
  electron.app.emit('will-quit', { preventDefault() {} })
  await expect.poll(() => electron.app.exit).toHaveBeenCalled()
})

test('it holds SQLite for every platform, and no second Node', () => {
  const binaries = ['linux-x64', 'win32-x64', 'darwin-arm64'].map(
    (name) => `node_modules/better-sqlite3/prebuilds/${name}.node`,
  )
  for (const path of binaries) expect(existsSync(join(app, path)), path).toBe(true)
  expect(readdirSync(join(app, 'node_modules')).filter((name) => /^(node|electron)\b/.test(name))).toEqual([])
  expect(readdirSync(join(packed, 'locales'))).toEqual(['en-US.pak', 'zh-CN.pak'])
})

test('it holds the licences of the libraries and the fonts', () => {
  const text = (path: string) => readFileSync(join(app, path), 'utf8')
  for (const path of ['LICENSE', 'node_modules/better-sqlite3/LICENSE', 'node_modules/tinypool/LICENSE'])
    expect(text(path), path).toContain('Permission is hereby granted')
  expect(text('out/main/THIRD-PARTY-LICENSES.md')).toMatch(/^## hono .*\n\nMIT License/m)
  const sections = text('out/renderer/THIRD-PARTY-LICENSES.md').split(/^## /m)
  for (const font of readdirSync(join(ROOT, 'node_modules/@fontsource-variable')))
    expect(sections.find((section) => section.startsWith(`@fontsource-variable/${font} `))).toContain(
      'OPEN FONT LICENSE',
    )
})

test('the fuses that would let it run other code are off', () => {
  const fuses = readFileSync(join(packed, 'szg-workbench'), 'latin1').slice(FUSE_HEADER.length)
  const [runAsNode, , nodeOptions, inspect, , , , fileProtocol] = fuses
  expect([runAsNode, nodeOptions, inspect, fileProtocol]).toEqual(['0', '0', '0', '0'])
})
