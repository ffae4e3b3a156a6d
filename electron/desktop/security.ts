/** Electron's security checklist: the page stays the app, opens nothing, and reaches nothing outside. */
import { app, session, type WebContents } from 'electron'
import { isAppUrl } from './address.ts'

const ALLOWED_PERMISSION = 'clipboard-sanitized-write'
const OUTSIDE = /^(https?|wss?|file):/

const isAllowed = (contents: WebContents | null, permission: string) =>
  permission === ALLOWED_PERMISSION && isAppUrl(contents?.getURL() ?? '')

export function lockDown(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
  const { defaultSession } = session
  defaultSession.setPermissionCheckHandler(isAllowed)
  defaultSession.setPermissionRequestHandler((contents, permission, answer) => answer(isAllowed(contents, permission)))
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: OUTSIDE.test(url) }))
}
