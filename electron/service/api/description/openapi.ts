/** The API's OpenAPI description. */
import { STATUS_CODES } from 'node:http'
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi'
import { version } from '../../../../package.json' with { type: 'json' }
import { ENDPOINTS, json, type Content, type Endpoint } from './endpoints.ts'
import { Refusal } from './reply-shapes.ts'

const REFUSALS = {
  400: 'A parameter or the body is malformed',
  401: 'The token is missing or wrong',
  403: 'The Host or Origin header is not this service',
  404: 'There is no such job or task',
  409: 'The job is not done',
  413: 'The body is too large',
  422: 'The file cannot be used, and nothing was stored',
  507: 'The store cannot be read or written',
}

const contentOf = (content?: Content) =>
  content && Object.fromEntries(Object.entries(content).map(([type, schema]) => [type, { schema }]))

function operationOf(endpoint: Endpoint): ZodOpenApiOperationObject {
  const { name, summary, path, query, body, status = 200, reply, refusals = [] } = endpoint
  const refused = [400, 401, 403, 507, ...refusals].map((code) => [code, { $ref: `#/components/responses/${code}` }])
  return {
    operationId: name,
    summary,
    requestParams: { ...(path && { path }), ...(query && { query }) },
    requestBody: body && { required: true, content: contentOf(body)! },
    responses: {
      [status]: { description: STATUS_CODES[status], content: contentOf(reply) },
      ...Object.fromEntries(refused),
    },
  }
}

export function describeApi(origin: string): object {
  const paths: ZodOpenApiPathsObject = {}
  for (const [route, endpoint] of Object.entries(ENDPOINTS)) {
    const [method, path] = route.split(' ')
    paths[path] = { ...paths[path], [method.toLowerCase()]: operationOf(endpoint) }
  }
  const responses = Object.entries(REFUSALS).map(([code, description]) => [
    code,
    { description, content: contentOf(json(Refusal)) },
  ])
  return createDocument(
    {
      openapi: '3.1.0',
      info: {
        title: 'SZG Workbench',
        version,
        description: 'Later versions may add routes, fields, and values to any list of names.',
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: origin }],
      security: [{ bearerToken: [] }, { queryToken: [] }],
      paths,
      components: {
        responses: Object.fromEntries(responses),
        securitySchemes: {
          bearerToken: { type: 'http', scheme: 'bearer' },
          queryToken: { type: 'apiKey', in: 'query', name: 'token' },
        },
      },
    },
    {
      // A client made from today's description must accept tomorrow's fields.
      override({ jsonSchema }) {
        if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties
      },
    },
  )
}
