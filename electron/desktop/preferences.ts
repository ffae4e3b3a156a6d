/** Keeps the menu and the window's frame in the language and the theme that the user chose in the app. */
import { app, nativeTheme } from 'electron'
import type { Store } from '../store/store.ts'
import { speak } from './labels.ts'
import { installMenu } from './menu.ts'

export const FOLLOWED = ['language', 'theme']

export function followPreferences(store: Store, open: (path: string) => void): void {
  const [language, theme] = FOLLOWED.map((key) => store.preference(key))
  nativeTheme.themeSource = theme === 'light' || theme === 'dark' ? theme : 'system'
  speak(language || app.getLocale())
  installMenu(open)
}
