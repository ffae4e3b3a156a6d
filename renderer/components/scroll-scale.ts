/** Maps a long list onto a scroll bar. Browsers cap an element's height, so past a point the bar is drawn to scale. */

/** Well under every browser's cap, even on a dense screen at full zoom. */
export const MOST_PIXELS = 1_000_000

export interface ScrollScale {
  /** How far the list can move, and how far its scroll bar can, in pixels. */
  listRange: number
  barRange: number
  toBar(offset: number): number
  toList(scrollTop: number): number
}

export function scrollScale(listHeight: number, windowHeight: number): ScrollScale {
  const listRange = Math.max(0, listHeight - windowHeight)
  const barRange = Math.min(listRange, MOST_PIXELS)
  const ratio = listRange === 0 ? 1 : listRange / barRange
  return {
    listRange,
    barRange,
    toBar: (offset) => offset / ratio,
    // On some screens the bar stops a fraction of a pixel short, which at this scale would hide the last rows.
    toList: (scrollTop) => (scrollTop > barRange - 1 ? listRange : Math.max(0, scrollTop) * ratio),
  }
}
