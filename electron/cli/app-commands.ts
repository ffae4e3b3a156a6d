/** `szg` and `szg serve`. */
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { listen } from '../service/loopback.ts'
import type { Workbench } from '../service/workbench.ts'
import { EXIT, onInterrupt, UsageError } from './failure.ts'

const DOWNLOAD_WAIT_MS = 10 * 60 * 1000

export async function serve(workbench: Workbench, { port, open }: { port: number; open?: boolean }): Promise<number> {
  const interrupted = new Promise(onInterrupt)
  const listener = await listen(workbench, port, process.env.SZG_TOKEN || undefined).catch(
    (error: NodeJS.ErrnoException) => {
      const cause = { EADDRINUSE: 'is in use', EACCES: 'needs more rights' }[error.code ?? '']
      throw cause
        ? new UsageError(`szg: port ${port} ${cause}; choose another with --port, or 0 for any free one`)
        : error
    },
  )
  console.log(listener.url)
  console.error('SZG Workbench is at the address above. Ctrl+C stops it.')
  // Where no browser can be started, the printed address still serves.
  if (open) await (await import('open')).default(listener.url).catch(() => {})
  await interrupted
  listener.close()
  return EXIT.right
}

/** Runs the desktop app and returns its exit status, or says why it cannot. */
export async function openDesktop(): Promise<number | string> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return 'There is no display'
  let locator: string
  try {
    locator = createRequire(import.meta.url).resolve('electron')
  } catch {
    return 'Electron is not installed'
  }
  // Loading that module downloads the binary if it is missing, and is loud when it cannot.
  const found = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', locator], {
    encoding: 'utf8',
    timeout: DOWNLOAD_WAIT_MS,
  })
  if (found.status !== 0) return "Electron's binary could not be downloaded"

  const desktop = spawn(found.stdout.trim().split('\n').at(-1)!, [join(import.meta.dirname, '../..')], {
    stdio: 'inherit',
  })
  const stopListening = onInterrupt((signal) => desktop.kill(signal))
  const [status] = await once(desktop, 'exit').catch(() => [null])
  stopListening()
  return status === 0 || desktop.killed ? EXIT.right : 'Electron could not run'
}
