/** The history's search, filter and order. They live in the address, so that going back finds them as they were. */
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { JobFilter, SortKey } from '../api/client.ts'

export const STATUS_FILTERS = ['done', 'unverified', 'unfinished', 'failed', 'cancelled', 'interrupted'] as const
export const SORTED_BY: readonly SortKey[] = ['id', 'name', 'status', 'rows', 'cycles', 'bitsUsed']
const WORDS: readonly SortKey[] = ['name', 'status']

export function useHistoryFilter() {
  const [route, router] = [useRoute(), useRouter()]
  const filter = computed<JobFilter>(() => {
    const { search, status, sort, order } = route.query
    return {
      search: (typeof search === 'string' && search.trim()) || undefined,
      status: STATUS_FILTERS.find((known) => known === status),
      sort: SORTED_BY.find((known) => known === sort) ?? 'id',
      order: order === 'ascending' ? order : 'descending',
    }
  })

  const change = (changes: Partial<Record<keyof JobFilter, string | undefined>>) =>
    router.replace({ query: { ...route.query, ...changes } })

  /** Words start from A, and numbers from the greatest. Sorting again turns the order round. */
  function sortBy(key: string) {
    const { sort, order } = filter.value
    const ascending = key === sort ? order === 'descending' : WORDS.some((word) => word === key)
    return change({ sort: key, order: ascending ? 'ascending' : 'descending' })
  }
  return { filter, change, sortBy }
}
