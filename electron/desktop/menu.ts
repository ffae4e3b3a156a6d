import { app, dialog, Menu, shell, type MenuItemConstructorOptions } from 'electron'
import { homeFolder } from '../store/home.ts'
import { showWindow } from './window.ts'

const LABELS = {
  en: {
    file: '&File',
    submit: 'New Job',
    open: 'Open…',
    history: 'History',
    data: 'Show Data Folder',
    tasks: 'Task files and tables',
    all: 'All files',
  },
  zh: {
    file: '文件(&F)',
    submit: '新建作业',
    open: '打开…',
    history: '历史记录',
    data: '显示数据文件夹',
    tasks: '任务文件和表格',
    all: '所有文件',
  },
}

export function installMenu(open: (path: string) => void): void {
  const labels = app.getLocale().startsWith('zh') ? LABELS.zh : LABELS.en
  const isMac = process.platform === 'darwin'

  async function chooseFile() {
    const filters = [
      { name: labels.tasks, extensions: ['szg', 'SZG', 'csv', 'tsv', 'txt'] },
      { name: labels.all, extensions: ['*'] },
    ]
    const { filePaths } = await dialog.showOpenDialog({ filters, properties: ['openFile'] })
    filePaths.forEach((path) => open(path))
  }

  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: labels.file,
      submenu: [
        { label: labels.submit, accelerator: 'CmdOrCtrl+N', click: () => showWindow('/submit') },
        { label: labels.open, accelerator: 'CmdOrCtrl+O', click: chooseFile },
        { label: labels.history, accelerator: 'CmdOrCtrl+Shift+H', click: () => showWindow('/history') },
        { type: 'separator' },
        { label: labels.data, click: () => shell.openPath(homeFolder()) },
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    { role: 'viewMenu' },
    { role: 'windowMenu' },
    { role: 'help', submenu: [{ role: 'about' }] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
