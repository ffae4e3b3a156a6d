/** A task's zones and a job's faults, as spans of processor bits. */
import type { TaskReport } from '#core/task/report.ts'
import type { Fault } from '#core/task/settings.ts'
import type { Span } from '../components/SpanBar.vue'
import { zoneColour } from '../theme/palette.ts'
import { faultText, rangeText } from './facts.ts'

export function extentOf({ zones }: TaskReport): { first: number; last: number } {
  return zones.reduce(
    ({ first, last }, zone) => ({ first: Math.min(first, zone.first), last: Math.max(last, zone.last) }),
    { first: zones[0]?.first ?? 0, last: 0 },
  )
}

/** A zone keeps its colour from one configuration to the next. */
export function zoneColours({ zones }: TaskReport): Map<string, string> {
  return new Map([...new Set(zones.map(({ name }) => name))].map((name, index) => [name, zoneColour(index)]))
}

/** The zones of each configuration in turn. */
export function configurationsOf(task: TaskReport): Span[][] {
  const colours = zoneColours(task)
  const configurations: Span[][] = []
  for (const { name, first, last, configuration } of task.zones) {
    const span = {
      first,
      last,
      label: name,
      title: `${name} ${rangeText({ first, last })}`,
      colour: colours.get(name)!,
    }
    ;(configurations[configuration - 1] ??= []).push(span)
  }
  return configurations
}

export const faultSpans = (faults: readonly Fault[]): Span[] =>
  faults.map((fault) => ({ ...fault, colour: 'var(--danger)', title: faultText(fault), marked: true }))

/** A task in one bar. Bits that are reconfigured have no one set of zones to show, so they make a single span. */
export function taskSpans(task: TaskReport, faults: readonly Fault[]): Span[] {
  const configurations = configurationsOf(task)
  const extent = extentOf(task)
  const whole = { ...extent, colour: zoneColour(0), label: rangeText(extent) }
  return [...(configurations.length === 1 ? configurations[0] : [whole]), ...faultSpans(faults)]
}
