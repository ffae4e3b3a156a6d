import { defineStore } from 'pinia'
import { reactive } from 'vue'
import type { JobReport } from '#core/task/report.ts'

export interface Place {
  task: number
  /** The current row's index in the table. */
  row: number
  onlyFailed: boolean
  msdOperands: boolean
}

/** Where the user was in each job, so that coming back from the inspector finds the same row. */
export const usePlaces = defineStore('places', () => {
  const places = new Map<number, Place>()

  function placeIn({ id, tasks }: JobReport): Place {
    if (!places.has(id)) {
      // Where something went wrong, that is what the user came to see.
      const task = Math.max(
        0,
        tasks.findIndex(({ failedRows }) => failedRows > 0),
      )
      places.set(id, reactive({ task, row: 0, onlyFailed: false, msdOperands: false }))
    }
    return places.get(id)!
  }
  return { placeIn }
})
