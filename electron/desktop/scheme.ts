/** Serves the service to the window on a privileged scheme, so the desktop app opens no port and needs no preload. */
import { protocol } from 'electron'
import { createApp } from '../service/api/app.ts'
import type { Workbench } from '../service/workbench.ts'
import { APP_URL, isAppUrl, SCHEME } from './address.ts'
import type { OpenedFiles } from './opened-files.ts'
import { FOLLOWED } from './preferences.ts'

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true, codeCache: true },
    },
  ])
}

export function serveScheme(workbench: Workbench, files: OpenedFiles, onPreference: () => void): void {
  const service = createApp(workbench).route('/api/opened', files.routes())
  protocol.handle(SCHEME, async (request) => {
    if (!isAppUrl(request.url)) return new Response(null, { status: 404 })
    const response = await service.fetch(request)
    if (request.method === 'PUT' && FOLLOWED.some((key) => request.url === `${APP_URL}api/preferences/${key}`))
      onPreference()
    return response
  })
}
