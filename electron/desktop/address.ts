/** Where the window finds the app. */
export const SCHEME = 'szg'
export const APP_URL = `${SCHEME}://app/`

export const isAppUrl = (url: string): boolean => url.startsWith(APP_URL)

/** Whether it is something that the page has made, or that the service sends. */
export const isExportUrl = (url: string): boolean =>
  url.startsWith(`blob:${APP_URL}`) || url.startsWith(`${APP_URL}api/`)
