/** As much of Electron as the shell uses, recording what is asked of it. It shows nothing of how Electron behaves. */
import { EventEmitter } from 'node:events'
import { vi } from 'vitest'

const emitterWith = (members: object) => Object.assign(new EventEmitter(), members)

export function fakeElectron({ isFirst = true, locale = 'en-GB' } = {}) {
  const windows: BrowserWindow[] = []
  const app = emitterWith({
    name: 'SZG Workbench',
    getVersion: () => '0.0.0',
    getLocale: () => locale,
    requestSingleInstanceLock: () => isFirst,
    whenReady: () => Promise.resolve(),
    enableSandbox: vi.fn(),
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  })

  class BrowserWindow {
    static getAllWindows = () => windows
    options: object
    url = ''
    webContents = emitterWith({ getURL: () => this.url, setWindowOpenHandler: vi.fn(), downloadURL: vi.fn() })
    loadURL = async (url: string) => void (this.url = url)
    isMinimized = () => false
    focus = vi.fn()

    constructor(options: object) {
      this.options = options
      windows.push(this)
      app.emit('web-contents-created', {}, this.webContents)
    }
  }

  const defaultSession = emitterWith({
    setPermissionCheckHandler: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  })
  const popup = vi.fn()
  return {
    app,
    BrowserWindow,
    session: { defaultSession },
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    Menu: { buildFromTemplate: (items) => ({ items, popup: () => popup(items) }), setApplicationMenu: vi.fn(), popup },
    dialog: { showOpenDialog: vi.fn(), showErrorBox: vi.fn() },
    nativeTheme: { themeSource: 'system' },
    shell: { openPath: vi.fn() },
  }
}
