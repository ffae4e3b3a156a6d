/** Starts the built app: in Electron, or as `szg serve` with a browser. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium, type Page } from 'playwright-core'
import { APP_URL } from '../../electron/desktop/address.ts'
import type { Shell } from './find-browser.ts'

export interface Launched {
  page: Page
  url: string
  close(): Promise<void>
}

const ROOT = join(import.meta.dirname, '../..')
const LOOK = { locale: 'en-GB', colorScheme: 'light' } as const
const VIEWPORT = { width: 1280, height: 800 }

async function launchDesktop(executablePath: string, home: string): Promise<Launched> {
  const args = [ROOT, `--user-data-dir=${join(home, 'desktop')}`, `--lang=${LOOK.locale}`]
  const desktop = await _electron.launch({ executablePath, args, env: { ...process.env, SZG_HOME: home }, ...LOOK })
  const page = await desktop.firstWindow()
  await page.setViewportSize(VIEWPORT)
  return { page, url: APP_URL, close: () => desktop.close() }
}

async function launchServed(executablePath: string, home: string): Promise<Launched> {
  const browser = await chromium.launch({ executablePath })
  const service = spawn(process.execPath, [join(ROOT, 'out/main/szg.js'), 'serve', '--port', '0'], {
    env: { ...process.env, SZG_HOME: home },
  })
  const exited = once(service, 'close')
  let complaints = ''
  service.stderr.on('data', (text) => (complaints += text))

  async function close() {
    await browser.close()
    service.kill()
    await exited
  }
  for await (const url of createInterface(service.stdout)) {
    service.stdout.resume()
    return { page: await browser.newPage({ ...LOOK, viewport: VIEWPORT, reducedMotion: 'reduce' }), url, close }
  }
  await close()
  throw new Error(`szg serve did not start: ${complaints}`)
}

export const launch = ({ kind, path }: Shell, home: string): Promise<Launched> =>
  (kind === 'electron' ? launchDesktop : launchServed)(path, home)
