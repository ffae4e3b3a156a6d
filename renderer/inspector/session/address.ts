/** Keeps the address and the inspector in step, so that a link or a reload leads to the same cycle. */
import { watchDebounced } from '@vueuse/core'
import { watch } from 'vue'
import { useRoute, useRouter, type LocationQuery } from 'vue-router'
import { TICKS_PER_CYCLE } from '#core/processor/unit.ts'
import type { Inspection } from './inspection.ts'

const SETTLE_MS = 400

const numberIn = (value: LocationQuery[string]) =>
  typeof value === 'string' && /^\d+(\.5)?$/.test(value) ? Number(value) : undefined

export function useAddress(inspection: Inspection): void {
  const [route, router] = [useRoute(), useRouter()]
  const { path } = route
  let written: string | undefined

  async function follow(query: LocationQuery): Promise<void> {
    if (route.path !== path || JSON.stringify(query) === written) return
    const [task, row, cycle] = [query.task, query.row, query.cycle].map(numberIn)
    if (task !== undefined && task in inspection.job.tasks) inspection.task = task
    inspection.goToCycle(cycle ?? 1)
    if (cycle === undefined && row !== undefined) await inspection.goToRow(inspection.task, Math.floor(row))
    else if (cycle === undefined && task !== undefined)
      inspection.goToCycle(inspection.job.tasks[inspection.task].startCycle)
    if (query.play === '1') inspection.play()
  }
  watch(
    () => route.query,
    (query) => follow(query).catch(inspection.fail),
    { immediate: true },
  )

  watchDebounced(
    () => [inspection.tick, inspection.task, inspection.running, inspection.seeking],
    () => {
      if (inspection.running || inspection.seeking || route.path !== path) return
      const query = { task: String(inspection.task), cycle: String(inspection.tick / TICKS_PER_CYCLE) }
      written = JSON.stringify(query)
      void router.replace({ query })
    },
    { debounce: SETTLE_MS },
  )
}
