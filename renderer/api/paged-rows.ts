/** A long list that the service holds, fetched a page at a time as it comes into sight. */
import { onScopeDispose, proxyRefs, ref, shallowReactive, shallowRef, watch } from 'vue'
import { reachable } from './request.ts'

export type PageFetcher<Row> = (page: { offset: number; limit: number }) => Promise<{ total: number; rows: Row[] }>

export interface PagedRows<Row> {
  /** Undefined until the first page has come. */
  readonly total: number | undefined
  readonly error: unknown
  readonly pages: ReadonlyMap<number, readonly Row[]>
  /** Undefined while the row is on its way. */
  rowAt(index: number): Row | undefined
  /** Says which rows are in sight. */
  show(first: number, last: number): void
  refresh(): Promise<void>
}

const PAGE_ROWS = 100
const PAGES_KEPT = 20
/** Rows this near to those in sight are fetched ahead. */
const MARGIN = 30

/** `source` gives the fetcher. When what it depends on changes, the list is another, and is fetched anew. */
export function usePagedRows<Row>(source: () => PageFetcher<Row>): PagedRows<Row> {
  const pages = shallowReactive(new Map<number, Row[]>())
  const total = ref<number>()
  const error = shallowRef<unknown>()
  let fetchPage: PageFetcher<Row>
  let wanted = [0]
  /** The pages fetched since the last refresh. The others stay in sight until these come, so that nothing flickers. */
  let fresh = new Set<number>()
  let fetching: Promise<void> | undefined

  // One request at a time, for what is in sight now: dragging the scroll bar must not queue up thousands.
  async function fetchWanted(): Promise<void> {
    for (let page; (page = wanted.find((number) => !fresh.has(number))) !== undefined;) {
      const asked = fresh
      const reply = await fetchPage({ offset: page * PAGE_ROWS, limit: PAGE_ROWS })
      if (asked !== fresh) continue
      for (const kept of [...pages.keys()]) {
        if (wanted.includes(kept) || (fresh.has(kept) && pages.size < PAGES_KEPT)) continue
        pages.delete(kept)
        fresh.delete(kept)
      }
      fresh.add(page)
      pages.set(page, reply.rows)
      total.value = reply.total
      error.value = undefined
    }
  }

  async function catchUp(): Promise<void> {
    while (fetching) await fetching
    fetching = fetchWanted().catch((failure) => void (error.value = failure))
    await fetching
    fetching = undefined
  }

  function refresh(): Promise<void> {
    fresh = new Set()
    return catchUp()
  }

  function show(first: number, last: number): void {
    const rows = [first, last, Math.max(0, first - MARGIN), Math.min((total.value ?? 1) - 1, last + MARGIN)]
    for (let row = first; row < last; row += PAGE_ROWS) rows.push(row)
    wanted = [...new Set(rows.map((row) => Math.floor(Math.max(0, row) / PAGE_ROWS)))]
    if (!fetching) void catchUp()
  }

  watch(
    source,
    (fetcher) => {
      fetchPage = fetcher
      void refresh()
    },
    { immediate: true },
  )
  watch(reachable, (back) => back && catchUp())
  onScopeDispose(() => (wanted = []))

  const rowAt = (index: number): Row | undefined => pages.get(Math.floor(index / PAGE_ROWS))?.[index % PAGE_ROWS]
  return proxyRefs({ total, error, pages, rowAt, show, refresh })
}
