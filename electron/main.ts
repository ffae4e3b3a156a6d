/** The desktop app's entry: one instance, one window, and the service behind a scheme of its own. */
import { app, dialog } from 'electron'
import { superviseDownloads } from './desktop/downloads.ts'
import { offerContextMenus } from './desktop/menu.ts'
import { OpenedFiles, taskFilesAmong } from './desktop/opened-files.ts'
import { followPreferences } from './desktop/preferences.ts'
import { registerScheme, serveScheme } from './desktop/scheme.ts'
import { lockDown } from './desktop/security.ts'
import { showWindow } from './desktop/window.ts'
import { Workbench } from './service/workbench.ts'
import { homeFolder } from './store/home.ts'

function start(files: OpenedFiles): void {
  const workbench = new Workbench(homeFolder(), 'service')
  lockDown()
  offerContextMenus()
  superviseDownloads()
  const follow = () => followPreferences(workbench.store, (path) => showWindow(files.routeTo(path)))
  serveScheme(workbench, files, follow)
  follow()
  showWindow()

  app.on('activate', () => showWindow())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void workbench.close().finally(() => app.exit())
  })
}

if (app.requestSingleInstanceLock()) {
  app.enableSandbox()
  registerScheme()
  const files = new OpenedFiles()
  // An ES module that awaits readiness at its top level would wait for ever.
  const started = app.whenReady().then(() => start(files))
  started.catch((error: Error) => {
    dialog.showErrorBox('SZG Workbench cannot start', error.message)
    app.exit(2)
  })
  const open = (path?: string) => void started.then(() => showWindow(path && files.routeTo(path)))

  taskFilesAmong(process.argv, process.cwd()).forEach((path) => open(path))
  app.on('second-instance', (_event, argv, folder) => open(taskFilesAmong(argv, folder).at(-1)))
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open(path)
  })
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit()
  })
} else {
  app.quit()
}
