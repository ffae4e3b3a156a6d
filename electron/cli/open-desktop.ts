/** `szg` with no command: starts Electron, whose binary is downloaded on first use. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { EXIT, onInterrupt } from './failure.ts'
import { CLEAR_LINE } from './progress.ts'

const DOWNLOAD_WAIT_MS = 30_000

const packages = createRequire(import.meta.url)

/** Says why the binary is not there, if it is not. A slow download goes on for as long as this program runs. */
async function fetchBinary(): Promise<string | undefined> {
  let installer: string
  try {
    installer = packages.resolve('electron/install.js')
  } catch {
    return 'Electron is not installed'
  }
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return undefined

  // The installer ends at once if the binary is there, and is loud when it fails.
  const download = spawn(process.execPath, [installer], { stdio: 'ignore' })
  process.once('exit', () => download.kill())
  if (process.stderr.isTTY) process.stderr.write('Getting Electron…')
  const [status] = await Promise.race([once(download, 'exit'), setTimeout(DOWNLOAD_WAIT_MS, ['slow'], { ref: false })])
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
  download.unref()
  if (status === 0) return undefined
  return status === 'slow' ? "Electron's binary is still downloading" : "Electron's binary could not be downloaded"
}

/** Runs the desktop app and returns its exit status, or says why it cannot. */
export async function openDesktop(): Promise<number | string> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return 'There is no display'
  const obstacle = await fetchBinary()
  if (obstacle) return obstacle

  const desktop = spawn(packages('electron') as string, [join(import.meta.dirname, '../..')], {
    stdio: 'inherit',
    // Some editors set this in their terminals, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  })
  const stopListening = onInterrupt((signal) => desktop.kill(signal))
  const [status] = await once(desktop, 'exit').catch(() => [null])
  stopListening()
  return status === 0 || desktop.killed ? EXIT.right : 'Electron could not run'
}
