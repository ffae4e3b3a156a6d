/** The menu bar, and the menu for text that a browser would give. */
import { app, dialog, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron'
import { homeFolder } from '../store/home.ts'
import { word, type Label } from './labels.ts'
import { ICON, showWindow } from './window.ts'

const LINE: Item = { type: 'separator' }

const standard = (...roles: (Label & Item['role'])[]): Item[] => roles.map((role) => ({ role, label: word(role) }))

async function chooseFile(open: (path: string) => void): Promise<void> {
  const filters = [
    { name: word('tasks'), extensions: ['szg', 'SZG', 'csv', 'tsv', 'txt'] },
    { name: word('all'), extensions: ['*'] },
  ]
  const { filePaths } = await dialog.showOpenDialog({ filters, properties: ['openFile'] })
  filePaths.forEach((path) => open(path))
}

export function installMenu(open: (path: string) => void): void {
  const isMac = process.platform === 'darwin'
  const file: Item[] = [
    { label: word('submit'), accelerator: 'CmdOrCtrl+N', click: () => showWindow('/submit') },
    { label: word('open'), accelerator: 'CmdOrCtrl+O', click: () => chooseFile(open) },
    { label: word('history'), accelerator: 'CmdOrCtrl+Shift+H', click: () => showWindow('/history') },
    LINE,
    { label: word('data'), click: () => shell.openPath(homeFolder()) },
    LINE,
    ...standard(isMac ? 'close' : 'quit'),
  ]
  const edit = [...standard('undo', 'redo'), LINE, ...standard('cut', 'copy', 'paste', 'selectAll')]
  const view = [...standard('resetZoom', 'zoomIn', 'zoomOut'), LINE, ...standard('togglefullscreen', 'reload')]
  const everywhere: Item[] = [
    { label: word('file'), submenu: file },
    { label: word('edit'), submenu: edit },
    { label: word('view'), submenu: view },
  ]
  const template: Item[] = isMac
    ? [
        { label: app.name, submenu: [...standard('about'), LINE, ...standard('hide', 'hideOthers', 'quit')] },
        ...everywhere,
        { role: 'window', label: word('window'), submenu: standard('minimize', 'zoom') },
      ]
    : [...everywhere, { label: word('help'), submenu: standard('about') }]
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion(), iconPath: ICON })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

export function offerContextMenus(): void {
  app.on('web-contents-created', (_event, contents) =>
    contents.on('context-menu', (_event, { isEditable, selectionText }) => {
      if (isEditable) Menu.buildFromTemplate(standard('cut', 'copy', 'paste', 'selectAll')).popup()
      else if (selectionText) Menu.buildFromTemplate(standard('copy')).popup()
    }),
  )
}
