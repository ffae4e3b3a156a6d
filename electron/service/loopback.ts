/** Serves the app and its API on this machine's loopback address. */
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { createApp } from './api/app.ts'
import type { Workbench } from './workbench.ts'

export interface Listener {
  /** The address to open, with the token. */
  url: string
  close(): void
}

export async function listen(
  workbench: Workbench,
  port: number,
  token = randomBytes(24).toString('base64url'),
): Promise<Listener> {
  const boundPort = (): number => (server.address() as AddressInfo).port
  const server = createServer(getRequestListener(createApp(workbench, { token, port: boundPort }).fetch))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${boundPort()}/?token=${encodeURIComponent(token)}`,
    close: () => server.close().closeAllConnections(),
  }
}
