/** Saves the app's exports, and nothing else. Electron asks the user where. */
import { app, dialog, session } from 'electron'
import { isExportUrl } from './address.ts'
import { word } from './labels.ts'

export function superviseDownloads(): void {
  // Electron may report a link that is to be saved as a navigation, and every navigation is stopped.
  app.on('web-contents-created', (_event, contents) =>
    contents.on('will-navigate', ({ url }) => {
      if (isExportUrl(url)) contents.downloadURL(url)
    }),
  )
  session.defaultSession.on('will-download', (event, item) => {
    if (!isExportUrl(item.getURL())) return event.preventDefault()
    // There is no list of downloads in which a failure would show.
    item.once('done', (_event, state) => {
      if (state === 'interrupted') dialog.showErrorBox(word('notSaved'), item.getSavePath() || item.getFilename())
    })
  })
}
