/** Saves files, in a browser and in the desktop window alike. */
import { addressOf, request, token, type Query } from './request.ts'

const BLOB_LIFE_MS = 60_000

function follow(href: string, download: string): void {
  Object.assign(document.createElement('a'), { href, download }).click()
}

export function saveBlob(blob: Blob, name: string): void {
  const url = URL.createObjectURL(blob)
  follow(url, name)
  setTimeout(() => URL.revokeObjectURL(url), BLOB_LIFE_MS)
}

/** Saves what the service sends from a path under /api, by the name that the service gives it, or else as `file`. */
export async function download(path: string, query: Query = {}, file = ''): Promise<void> {
  // A browser streams a link straight to disk. The desktop window may follow no link to its own scheme.
  if (token) return follow(addressOf(path, { ...query, token }), file)
  const response = await request(path, { query })
  const [, name] = /filename\*?=(?:UTF-8''|")?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '') ?? []
  saveBlob(await response.blob(), name ? decodeURIComponent(name) : file)
}
