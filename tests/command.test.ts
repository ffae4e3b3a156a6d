import { expect, test } from 'vitest'
import { User } from './support/command.ts'

test('a job that the command ran is there for the service', async () => {
  const user = new User()
  const job = await user.json(['run', '-'], { input: 'task add\n52, 23\n' })
  expect(job.tasks[0].results).toMatchObject([{ value: '75', verified: true }])
  const { request } = await user.serve()
  expect(await (await request('/api/jobs')).json()).toMatchObject({ total: 1, jobs: [{ id: job.id }] })
})
