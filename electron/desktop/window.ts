/** The app's one window. */
import { join } from 'node:path'
import { BrowserWindow, nativeTheme } from 'electron'
import { APP_URL } from './address.ts'

export const ICON = join(import.meta.dirname, '../../resources/icon.png')

function createWindow(): BrowserWindow {
  return new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 900,
    minHeight: 600,
    icon: ICON,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#101014' : '#ffffff',
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  })
}

/** Brings the one window forward, at one of the app's routes if that is given. */
export function showWindow(route?: string): void {
  const existing = BrowserWindow.getAllWindows().at(0)
  const window = existing ?? createWindow()
  // A load that a later one overtakes is rejected, which is no failure.
  if (route || !existing) window.loadURL(`${APP_URL}#${route ?? '/'}`).catch(() => {})
  if (window.isMinimized()) window.restore()
  window.focus()
}
