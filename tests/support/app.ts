/**
 * The built app on a data folder of its own, for the tests of one file:
 *
 *   const app = useApp()
 *   test('…', async () => { await app.open(`/jobs/${await app.run('task add\n1 2')}`); await app.page.click(…) })
 *
 * A test fails if the page throws or writes an error to its console.
 */
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import axe from 'axe-core'
import type { Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest'
import { launch, type Launched } from './launch.ts'

/** The browser itself reports each refused request, which is the page's to handle. */
const REFUSED_REQUEST = /^Failed to load resource: (net::ERR_|.* status of 4\d\d)/

export class App {
  readonly home = mkdtempSync(join(tmpdir(), 'szg-app-'))
  readonly errors: string[] = []
  launched!: Launched

  get page(): Page {
    return this.launched.page
  }

  async start(): Promise<void> {
    this.launched = await launch(inject('shell'), this.home)
    this.page.setDefaultTimeout(20_000)
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message))
    this.page.on('console', (message) => {
      if (message.type() === 'error' && !REFUSED_REQUEST.test(message.text())) this.errors.push(message.text())
    })
    await this.open('/')
  }

  /** Stops the service and starts another on the same data. `page` is then a new page. */
  async restart(): Promise<void> {
    await this.launched.close()
    await this.start()
  }

  /** Loads the app afresh at a route. */
  async open(route: string): Promise<void> {
    const address = `${this.launched.url}#${route}`
    if (this.page.url() === 'about:blank') await this.page.goto(address)
    else {
      // Going there would only change the route of the app that is loaded.
      await this.page.evaluate((address) => history.pushState(null, '', address), address)
      await this.page.reload()
    }
    await this.page.locator('main > *').first().waitFor()
  }

  /** Calls a path under /api from the page, and returns the reply's text. */
  request(path: string, init: { method?: string; body?: string } = {}): Promise<string> {
    return this.page.evaluate(
      async ([path, init]) => {
        const headers = { Authorization: `Bearer ${new URLSearchParams(location.search).get('token')}` }
        const response = await fetch(`/api${path}`, { ...init, headers })
        if (!response.ok) throw new Error(await response.text())
        return response.text()
      },
      [path, init] as const,
    )
  }

  /** Submits a task file, and returns the job's number. */
  async submit(text: string, query = ''): Promise<number> {
    return JSON.parse(await this.request(`/jobs${query}`, { method: 'POST', body: text })).id
  }

  /** The same, once the job has ended. */
  async run(text: string): Promise<number> {
    const id = await this.submit(text)
    await this.request(`/jobs/${id}?wait=60`)
    return id
  }

  /** Does something that saves a file, and returns the file's path. */
  saved(action: () => Promise<unknown>): Promise<string> {
    return this.launched.saved(action, mkdtempSync(join(this.home, 'saved-')))
  }

  /** Takes effect at the next `open`. */
  async prefer(preferences: { language?: 'en' | 'zh'; theme?: 'system' | 'light' | 'dark' }): Promise<void> {
    for (const [key, body] of Object.entries(preferences))
      await this.request(`/preferences/${key}`, { method: 'PUT', body })
  }

  /** What axe finds serious or critical in the page as it stands. */
  async accessibilityFindings(): Promise<string[]> {
    await this.page.evaluate(axe.source)
    const { violations } = await this.page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })')
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`))
  }
}

export function useApp(): App {
  const app = new App()
  beforeAll(() => app.start())
  afterEach(() => expect(app.errors.splice(0)).toEqual([]))
  afterAll(async () => {
    await app.launched?.close()
    rmSync(app.home, { recursive: true, force: true })
  })
  return app
}
