/** The desktop shell's logic, with a real service and store behind a stand-in for Electron. */
import { EventEmitter } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { temporaryFolder } from '../tests/support/command.ts'
import { fakeElectron } from '../tests/support/fake-electron.ts'

/** Sends an event, and returns whether a listener prevented it. */
function prevents(target: EventEmitter, name: string, details = {}, ...rest): boolean {
  const preventDefault = vi.fn()
  target.emit(name, { ...details, preventDefault }, ...rest)
  return preventDefault.mock.calls.length > 0
}

async function launch({ home = temporaryFolder(), ...options } = {}) {
  const electron = fakeElectron(options)
  const { app, protocol, Menu, BrowserWindow } = electron
  vi.stubEnv('SZG_HOME', home)
  vi.resetModules()
  vi.doMock('electron', () => electron)
  await import('./main.ts')
  await new Promise(setImmediate)

  async function quit() {
    if (prevents(app, 'will-quit')) await expect.poll(() => app.exit, { timeout: 20_000 }).toHaveBeenCalled()
  }
  onTestFinished(quit)
  const [window] = BrowserWindow.getAllWindows()
  const request = (path: string, init?: RequestInit): Promise<Response> =>
    protocol.handle.mock.lastCall[1](new Request(new URL(path, 'szg://app/'), init))
  const menuItems = () => Menu.setApplicationMenu.mock.lastCall[0].items.flatMap((menu) => [menu, ...menu.submenu])
  return { ...electron, session: electron.session.defaultSession, home, window, request, menuItems, quit }
}

test('one sandboxed window shows the app, and its jobs run with no port and no token', async () => {
  const { app, window, request } = await launch()
  expect(app.enableSandbox).toHaveBeenCalled()
  expect(window.url).toBe('szg://app/#/')
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })

  const { id } = await (await request('/api/jobs', { method: 'POST', body: 'task mul\n233 161' })).json()
  await request(`/api/jobs/${id}?wait=30`)
  const exported = await request(`/api/jobs/${id}/export`)
  expect(await exported.text()).toMatch(/^37513 /m)
  expect(exported.headers.get('Content-Security-Policy')).toContain("default-src 'none'")
  expect((await request('szg://other/api/jobs')).status).toBe(404)
})

test('the page cannot navigate, open windows, get permissions or reach outside', async () => {
  const { session, window } = await launch()
  const { webContents } = window
  expect(prevents(webContents, 'will-navigate', { url: 'https://other.test/' })).toBe(true)
  expect(prevents(webContents, 'will-attach-webview')).toBe(true)
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' })

  const answerOf = (registered, ...question) =>
    new Promise((answer) => registered.mock.lastCall[0](...question, answer))
  for (const [permission, granted] of Object.entries({ 'clipboard-sanitized-write': true, media: false })) {
    expect(session.setPermissionCheckHandler.mock.lastCall[0](webContents, permission)).toBe(granted)
    expect(await answerOf(session.setPermissionRequestHandler, webContents, permission)).toBe(granted)
  }
  for (const url of ['https://other.test/', 'http://localhost/', 'wss://other.test/', 'file:///notes.txt'])
    expect(await answerOf(session.webRequest.onBeforeRequest, { url })).toEqual({ cancel: true })
  for (const url of ['szg://app/api/jobs', 'blob:szg://app/1'])
    expect(await answerOf(session.webRequest.onBeforeRequest, { url })).toEqual({ cancel: false })
})

test('exports are saved whether they come as a download or as a navigation, and nothing else is', async () => {
  const { session, window, dialog } = await launch()
  const itemOf = (url) => Object.assign(new EventEmitter(), { getURL: () => url, getSavePath: () => 'a_R.csv' })
  const exports = ['blob:szg://app/1', 'szg://app/api/jobs/1/export']
  for (const url of [...exports, 'https://other.test/a.exe', 'blob:https://other.test/1', 'szg://app/']) {
    expect(prevents(session, 'will-download', {}, itemOf(url)), url).toBe(!exports.includes(url))
    expect(prevents(window.webContents, 'will-navigate', { url }), url).toBe(true)
  }
  expect(window.webContents.downloadURL.mock.calls.flat()).toEqual(exports)

  for (const state of ['completed', 'cancelled', 'interrupted']) {
    const item = itemOf(exports[0])
    session.emit('will-download', {}, item)
    item.emit('done', {}, state)
  }
  expect(dialog.showErrorBox.mock.calls).toEqual([['The file could not be saved', 'a_R.csv']])
})

test('the menu and the frame follow the app’s language and theme, at once and after a restart', async () => {
  const first = await launch()
  const labels = ({ menuItems }) => menuItems().flatMap(({ label }) => (label === first.app.name ? [] : (label ?? [])))
  expect(labels(first)).toEqual(expect.arrayContaining(['&File', 'Paste']))
  await first.request('/api/preferences/language', { method: 'PUT', body: 'zh' })
  await first.request('/api/preferences/theme', { method: 'PUT', body: 'dark' })
  expect(labels(first).filter((label) => !/\p{Script=Han}/u.test(label))).toEqual([])
  expect(first.menuItems().filter(({ role, label }) => role && !label)).toEqual([])
  expect(first.nativeTheme.themeSource).toBe('dark')
  await first.quit()

  expect(labels(await launch({ home: first.home }))).toContain('粘贴')
  expect(labels(await launch({ locale: 'zh-CN' }))).toContain('粘贴')
})

test('text has a menu of its own', async () => {
  const { window, Menu } = await launch()
  for (const clicked of [{ isEditable: true }, { selectionText: '75' }, { selectionText: '' }])
    window.webContents.emit('context-menu', {}, clicked)
  const shown = Menu.popup.mock.calls.map(([items]) => items.map(({ role }) => role).join())
  expect(shown).toEqual(['cut,copy,paste,selectAll', 'copy'])
})

test('a file opened from the menu or the desktop reaches the one window by a ticket, not by its path', async () => {
  const { app, dialog, window, request, menuItems, home, BrowserWindow } = await launch()
  dialog.showOpenDialog.mockResolvedValue({ filePaths: [join(home, '0 表.SZG')] })
  const ways = [
    () =>
      menuItems()
        .find(({ label }) => label === 'Open…')
        .click(),
    (path) => prevents(app, 'open-file', {}, path),
    (_path, name) => app.emit('second-instance', {}, ['szg-workbench', '--flag=a.szg', name], home),
    (path) => app.emit('second-instance', {}, ['szg-workbench', pathToFileURL(path).href], '/'),
  ]
  for (const [index, open] of ways.entries()) {
    const name = `${index} 表.SZG`
    writeFileSync(join(home, name), `task ${index}`)
    open(join(home, name), name)
    await new Promise(setImmediate)
    const { opened, ...rest } = Object.fromEntries(new URLSearchParams(window.url.split('#/submit?')[1]))
    expect(rest).toEqual({ file: name })
    expect(await (await request(`/api/opened/${opened}`)).text()).toBe(`task ${index}`)
    expect((await request(`/api/opened/${encodeURIComponent(join(home, name))}`)).status).toBe(404)
  }
  expect(BrowserWindow.getAllWindows()).toHaveLength(1)
})

test('a second instance quits without a window', async () => {
  const { app, window } = await launch({ isFirst: false })
  expect(app.quit).toHaveBeenCalled()
  expect(window).toBeUndefined()
})

test('a store that cannot be opened is explained', async () => {
  const home = join(temporaryFolder(), 'a file')
  writeFileSync(home, '')
  const { app, dialog } = await launch({ home })
  expect(dialog.showErrorBox.mock.lastCall[1]).toContain('it is not a folder')
  expect(app.exit).toHaveBeenCalledWith(2)
})
