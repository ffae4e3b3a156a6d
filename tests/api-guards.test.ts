/** What `szg serve` refuses. Every request goes to the loopback server that the test has started. */
import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { SMALL_BODY_BYTES } from '../electron/service/api/guards.ts'
import { MOST_BYTES } from '../electron/service/spool.ts'
import { MOST_HISTORY_BYTES } from '../electron/store/history-file.ts'
import { User } from './support/command.ts'

const JOB = 'task add\n1 2\n'

/** Unlike fetch, `send` leaves the path and the headers as they are written. */
async function serve(options?) {
  const { url } = await new User().serve(options)
  const token = url.searchParams.get('token')
  async function send(route: string, headers = {}, body = '') {
    const [method, path] = route.split(' ')
    const sent = request({ host: url.hostname, port: url.port, method, path, headers, agent: false })
    sent.on('error', () => {}).end(body)
    const [reply] = await once(sent, 'response')
    return { status: reply.statusCode, headers: reply.headers, body: await text(reply) }
  }
  const authorized = { Authorization: `Bearer ${token}` }
  const storedJobs = async () => JSON.parse((await send('GET /api/jobs', authorized)).body).total
  return { url, token, send, authorized, storedJobs }
}

test('every route needs the token', async () => {
  const { send, token, authorized, storedJobs } = await serve()
  const { paths } = JSON.parse((await send('GET /api/openapi.json', authorized)).body)
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/{\w+}/g, '1')}`),
  )
  for (const route of ['GET /', ...routes]) expect((await send(route)).status, route).toBe(401)
  for (const wrong of ['', token.slice(1), `${token}x`]) {
    expect((await send('POST /api/jobs', { Authorization: `Bearer ${wrong}` }, JOB)).status).toBe(401)
    expect((await send(`POST /api/jobs?token=${wrong}`, {}, JOB)).status).toBe(401)
  }
  expect(await storedJobs()).toBe(0)
  expect((await send(`POST /api/jobs?token=${token}`, {}, JOB)).status).toBe(201)
})

test('the address is loopback, and its token is new at each start unless SZG_TOKEN sets it', async () => {
  const [first, second, fixed] = await Promise.all([serve(), serve(), serve({ env: { SZG_TOKEN: 'a&b c' } })])
  expect(first.url.hostname).toBe('127.0.0.1')
  expect(first.token).toMatch(/^[\w-]{32}$/)
  expect(first.token).not.toBe(second.token)
  expect(fixed.token).toBe('a&b c')
  expect(await fixed.storedJobs()).toBe(0)
})

test('a foreign Host or Origin is refused, even with the token', async () => {
  const { url, send, authorized, storedJobs } = await serve()
  const submit = async (headers) => (await send('POST /api/jobs', { ...authorized, ...headers }, JOB)).status
  for (const Host of [`other.test:${url.port}`, `localhost.other.test:${url.port}`, '127.0.0.1:1', '127.0.0.1'])
    expect(await submit({ Host }), Host).toBe(403)
  for (const Origin of ['http://other.test', 'null', 'http://127.0.0.1:1', `https://${url.host}`])
    expect(await submit({ Origin }), Origin).toBe(403)
  expect(await storedJobs()).toBe(0)
  expect(await submit({ Origin: url.origin })).toBe(201)
  expect(await submit({ Host: `localhost:${url.port}` })).toBe(201)
})

test('no path leads outside the app’s own files', async () => {
  const { send, authorized } = await serve()
  const page = await send('GET /', authorized)
  expect(page.status).toBe(200)
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; .*script-src 'self';/)

  // Each of these names a file of the build that exists.
  const climbs = ['../', '..%2f', '%2e%2e/', '%2e%2e%2f', '..%5c', '..%252f']
  for (const path of ['/main/szg.js', ...climbs.flatMap((up) => [`/${up}main/szg.js`, `/assets/${up}index.html`])])
    expect([400, 404], path).toContain((await send(`GET ${path}`, authorized)).status)
  // Assets need no token, and must be no way round it.
  for (const up of climbs) expect([400, 401, 404], up).toContain((await send(`GET /assets/${up}api/jobs`)).status)
})

test('a body that is too large is refused, whether or not it states its length', async () => {
  const { send, authorized, storedJobs } = await serve()
  for (const [path, limit] of Object.entries({ '/api/jobs': MOST_BYTES, '/api/history': MOST_HISTORY_BYTES })) {
    const declared = await send(`POST ${path}`, { ...authorized, 'Content-Length': limit + 1 }, JOB)
    expect(declared).toMatchObject({ status: 413, body: expect.stringContaining(`limit of ${limit} bytes`) })
  }
  expect(await storedJobs()).toBe(0)

  const largest = 'x'.repeat(SMALL_BODY_BYTES)
  const store = async (headers, body) =>
    (await send('PUT /api/preferences/draft', { ...authorized, ...headers }, body)).status
  expect(await store({}, largest)).toBe(204)
  expect(await store({ 'Content-Length': SMALL_BODY_BYTES + 1 }, 'x')).toBe(413)
  expect(await store({ 'Transfer-Encoding': 'chunked' }, `${largest}x`)).toBe(413)
  expect((await send('GET /api/preferences/draft', authorized)).body).toHaveLength(SMALL_BODY_BYTES)
})
