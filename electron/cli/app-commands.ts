/** `szg serve`. */
import { listen } from '../service/loopback.ts'
import type { Workbench } from '../service/workbench.ts'
import { EXIT, onInterrupt, UsageError } from './failure.ts'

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
