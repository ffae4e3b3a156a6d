/** Serves the built app. Only its page and the files in its one folder of assets can be named. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Hono, type Context } from 'hono'
import { getMimeType } from 'hono/utils/mime'

export function appFileRoutes(folder: string): Hono {
  async function send(c: Context, path: string, caching: string) {
    const content = await readFile(join(folder, path)).catch(() => undefined)
    if (!content) return c.notFound()
    return c.body(content, 200, {
      'Content-Type': getMimeType(path) ?? 'application/octet-stream',
      'Cache-Control': caching,
    })
  }
  return new Hono()
    .get('/', (c) => send(c, 'index.html', 'no-store'))
    .get('/assets/:name', (c) => {
      const name = c.req.param('name')
      return /^\w[\w.-]*$/.test(name) ? send(c, join('assets', name), 'max-age=31536000, immutable') : c.notFound()
    })
}
