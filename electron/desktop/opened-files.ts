/**
 * Hands the window the files that the user opens from the menu or the desktop. The window learns a ticket and never
 * a path, so it can read only what the user chose.
 */
import { randomUUID } from 'node:crypto'
import { openAsBlob } from 'node:fs'
import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'

/** A Linux desktop may name a file by its URL. */
export const taskFilesAmong = (argv: readonly string[], folder: string): string[] =>
  argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && /\.(szg|csv|tsv)$/i.test(argument))
    .map((path) => (path.startsWith('file:///') ? fileURLToPath(path) : resolve(folder, path)))

export class OpenedFiles {
  private readonly paths = new Map<string, string>()

  /** The app's route that opens this file. */
  routeTo(path: string): string {
    const ticket = randomUUID()
    this.paths.set(ticket, path)
    return `/submit?${new URLSearchParams({ opened: ticket, file: basename(path) })}`
  }

  routes(): Hono {
    return new Hono().get('/:ticket', async (c) => {
      const path = this.paths.get(c.req.param('ticket'))
      if (!path) return c.notFound()
      try {
        return new Response(await openAsBlob(path))
      } catch {
        throw new HTTPException(404, { message: `${path} cannot be read` })
      }
    })
  }
}
