/** Finds what the app's tests run in: Electron where its binary is present, else a browser, installed if need be. */
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright-core'
import type { TestProject } from 'vitest/node'

export interface Shell {
  kind: 'electron' | 'browser'
  path: string
}

declare module 'vitest' {
  interface ProvidedContext {
    shell: Shell
  }
}

/** The headless shell comes first, since it loads a page in half the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
]
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge']
const WINDOWS_APPS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe']
const INSTALL_WAIT_MS = 10 * 60 * 1000

const { env, platform } = process
const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))

function findElectron(): string | undefined {
  const note = join(folderOf('electron'), 'path.txt')
  if (!existsSync(note) || (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY)) return undefined
  return [join(folderOf('electron'), 'dist', readFileSync(note, 'utf8'))].find(existsSync)
}

/** A file of the right name may be a stub, or lack its libraries, so each one is started once. */
async function findBrowser(): Promise<string | undefined> {
  const candidates = [
    ...(env.PATH ?? '').split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder) =>
      folder ? WINDOWS_APPS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ]
  for (const executablePath of candidates.filter(existsSync)) {
    const browser = await chromium.launch({ executablePath }).catch(() => undefined)
    await browser?.close()
    if (browser) return executablePath
  }
}

async function installBrowser(): Promise<string | undefined> {
  const asRoot = platform === 'linux' && process.getuid?.() === 0
  const playwright = [process.execPath, join(folderOf('playwright-core'), 'cli.js')]
  const apt = 'apt-get update && apt-get install -y --no-install-recommends chromium-headless-shell'
  // The system's own packages come first, since they can be had behind a firewall.
  const installers = [
    ...(asRoot ? [['sh', '-c', apt]] : []),
    [...playwright, 'install', '--no-shell', ...(asRoot ? ['--with-deps'] : []), 'chromium'],
  ]
  for (const [command, ...args] of installers) {
    console.error(`No browser was found. Installing one: ${args.join(' ')}`)
    spawnSync(command, args, { stdio: 'inherit', timeout: INSTALL_WAIT_MS })
    const path = await findBrowser()
    if (path) return path
  }
}

export default async function setup(project: TestProject): Promise<void> {
  const electron = env.SZG_BROWSER ? undefined : findElectron()
  const path = electron ?? (env.SZG_BROWSER || (await findBrowser()) || (await installBrowser()))
  if (!path) {
    throw new Error('The app cannot be tested: install Chromium, Chrome or Edge, or set SZG_BROWSER to its program.')
  }
  console.error(`The app's tests run in ${path}`)
  project.provide('shell', { kind: electron ? 'electron' : 'browser', path })
}
