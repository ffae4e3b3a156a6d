/** Starts the built app: in Electron, or as `szg serve` with a browser. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { _electron, chromium, type Page } from 'playwright-core'
import { APP_URL } from '../../electron/desktop/address.ts'
import { COMMAND, ROOT } from './command.ts'
import type { Shell } from './find-browser.ts'

export interface Launched {
  page: Page
  url: string
  /** Saves into a folder the download that an action starts, and returns its path. */
  saved(action: () => Promise<unknown>, folder: string): Promise<string>
  close(): Promise<void>
}

const LOOK = { locale: 'en-GB', colorScheme: 'light' } as const
const VIEWPORT = { width: 1280, height: 800 }

async function launchDesktop(executablePath: string, home: string): Promise<Launched> {
  const args = [ROOT, `--user-data-dir=${join(home, 'desktop')}`, `--lang=${LOOK.locale}`]
  const desktop = await _electron.launch({ executablePath, args, env: { ...process.env, SZG_HOME: home }, ...LOOK })
  const page = await desktop.firstWindow()
  await page.setViewportSize(VIEWPORT)

  // Left alone, Electron would ask where to save.
  async function saved(action: () => Promise<unknown>, folder: string) {
    const name = desktop.evaluate(
      ({ session }, folder) =>
        new Promise<string>((resolve) => {
          session.defaultSession.once('will-download', (_event, item) => {
            item.setSavePath(`${folder}/${item.getFilename()}`)
            item.once('done', () => resolve(item.getFilename()))
          })
        }),
      folder,
    )
    await action()
    return join(folder, await name)
  }
  return { page, url: APP_URL, saved, close: () => desktop.close() }
}

async function saveDownload(page: Page, action: () => Promise<unknown>, folder: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), action()])
  const path = join(folder, download.suggestedFilename())
  await download.saveAs(path)
  return path
}

async function launchServed(executablePath: string, home: string): Promise<Launched> {
  const browser = await chromium.launch({ executablePath })
  const service = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], {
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
    const page = await browser.newPage({ ...LOOK, viewport: VIEWPORT, reducedMotion: 'reduce' })
    return { page, url, saved: (action, folder) => saveDownload(page, action, folder), close }
  }
  await close()
  throw new Error(`szg serve did not start: ${complaints}`)
}

export const launch = ({ kind, path }: Shell, home: string): Promise<Launched> =>
  (kind === 'electron' ? launchDesktop : launchServed)(path, home)
