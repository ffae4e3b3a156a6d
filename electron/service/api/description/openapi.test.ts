import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '../../../../tests/support/command.ts'
import { Workbench } from '../../workbench.ts'
import { createApp } from '../app.ts'

async function described() {
  const workbench = new Workbench(temporaryFolder(), 'service')
  onTestFinished(() => workbench.close())
  const app = createApp(workbench)
  return { app, description: await (await app.request('/api/openapi.json')).json() }
}

test('the description is valid OpenAPI 3.1', async () => {
  const validator = new Validator()
  expect(await validator.validate((await described()).description)).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
})

test('it has every route that the service has, and no other', async () => {
  const { app, description } = await described()
  const served = app.routes
    .filter(({ method, path }) => method !== 'ALL' && path.startsWith('/api/'))
    .map(({ method, path }) => `${method.toLowerCase()} ${path.replace(/:(\w+)/g, '{$1}')}`)
  const listed = Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  )
  expect(listed.sort()).toEqual([...new Set(served)].sort())
})

test('it states the bounds that requests are checked by', async () => {
  const { app, description } = await described()
  const { maximum } = description.paths['/api/jobs'].get.parameters.find(({ name }) => name === 'limit').schema
  expect((await app.request(`/api/jobs?limit=${maximum}`)).status).toBe(200)
  expect((await app.request(`/api/jobs?limit=${maximum + 1}`)).status).toBe(400)
})

test('its replies leave room for later fields', async () => {
  expect(JSON.stringify((await described()).description)).not.toContain('"additionalProperties":false')
})
