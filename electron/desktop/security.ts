/** Electron's security checklist: the page stays the app, opens nothing, and reaches nothing outside. */
import { app, session } from 'electron'
import { isAppUrl } from './address.ts'

const ALLOWED_PERMISSION = 'clipboard-sanitized-write'

export function lockDown(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
  const { defaultSession } = session
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === ALLOWED_PERMISSION)
  defaultSession.setPermissionRequestHandler((contents, permission, answer) =>
    answer(permission === ALLOWED_PERMISSION && isAppUrl(contents.getURL())),
  )
  defaultSession.webRequest.onBeforeRequest({ urls: ['*://*/*', 'ws://*/*', 'wss://*/*'] }, (_details, answer) =>
    answer({ cancel: true }),
  )
}
