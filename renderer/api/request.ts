/** How the app reaches the service: on loopback with the address's token, and in the desktop window with none. */
import { ref } from 'vue'
import type { Problem } from '#core/task/problems.ts'
import type { Refusal } from '../../electron/service/api/protocol.ts'

export type Query = Record<string, string | number | boolean | readonly string[] | undefined>

export const token = new URLSearchParams(location.search).get('token') ?? undefined

/** Whether the last request was answered. A service that restarted with another token counts as gone. */
export const reachable = ref(true)

export class ServiceError extends Error {
  /** The HTTP status, or 0 where there was no answer. */
  readonly status: number
  /** What is wrong with a task file, and where. */
  readonly problem?: Problem

  constructor(status: number, { message, problem }: Refusal['error']) {
    super(message)
    this.status = status
    this.problem = problem
  }

  get unreachable(): boolean {
    return this.status === 0 || this.status === 401
  }
}

export function addressOf(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([key, value]) => [value ?? []].flat().map((one) => [key, String(one)]))
  return `/api${path}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`
}

/** Sends a request to a path under /api. Any refusal is thrown as a ServiceError. */
export async function request(
  path: string,
  { query, ...init }: RequestInit & { query?: Query } = {},
): Promise<Response> {
  const headers = { ...init.headers, ...(token && { Authorization: `Bearer ${token}` }) }
  const response = await fetch(addressOf(path, query), { ...init, headers }).catch((error: Error) => {
    if (init.signal?.aborted) throw error
    reachable.value = false
    throw new ServiceError(0, error)
  })
  reachable.value = response.status !== 401
  if (response.ok) return response
  const refusal: Refusal = await response.json().catch(() => ({ error: { message: response.statusText } }))
  throw new ServiceError(response.status, refusal.error)
}

export const requestJson = async <Reply>(...call: Parameters<typeof request>): Promise<Reply> =>
  (await request(...call)).json()
