/** A client that knows the API only by its OpenAPI description, and fails on any reply that departs from that. */
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'vitest'

type Request = (path: string, init?: RequestInit) => Promise<Response>

/** The description allows fields that are yet to come. Today's replies must have none but those described. */
const closed = (_key, value) => (value?.properties ? { ...value, additionalProperties: false } : value)

export async function describedClient(request: Request) {
  const { paths, components } = JSON.parse(await (await request('/api/openapi.json')).text(), closed)
  const ajv = new Ajv2020({ strict: false, validateFormats: false })
  const validators = new Map()
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
  )
  const unused = new Set(operations.map(({ operationId }) => operationId))

  async function call(name: string, values: object = {}, body?: BodyInit) {
    const { path, method, parameters = [], responses } = operations.find(({ operationId }) => operationId === name)
    const query = new URLSearchParams()
    for (const [key, value] of Object.entries(values)) {
      const parameter = parameters.find((candidate) => candidate.name === key)
      expect(parameter, `${name} has a parameter ${key}`).toBeDefined()
      if (parameter.in === 'query') query.set(key, value)
    }
    const reply = await request(`${path.replace(/{(\w+)}/g, (_, key) => values[key])}?${query}`, { method, body })
    const { status, headers } = reply
    if (reply.ok) unused.delete(name)

    expect(Object.keys(responses), `the statuses of ${name}`).toContain(String(status))
    const { content } = reply.ok ? responses[status] : components.responses[status]
    if (!content) return { status, headers, body: await reply.text() }
    const type = headers.get('Content-Type')!.split(';')[0]
    expect(Object.keys(content), `the media types of ${name}`).toContain(type)
    if (type !== 'application/json') return { status, headers, body: Buffer.from(await reply.arrayBuffer()) }

    const { schema } = content[type]
    if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components }))
    const json = await reply.json()
    validators.get(schema)(json)
    expect(validators.get(schema).errors, `the reply of ${name}`).toBeNull()
    return { status, headers, body: json }
  }

  return { call, unused }
}
