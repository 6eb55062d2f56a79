// The most weekends that one nurse can work, from the limits whose windows count weekends.
import type { Window } from '../../problem/limits'
import type { ValueSet } from '../../problem/values'
import { daysOf, workedWindows, type Weekend } from '../../rules/tallies'
import { at } from '../../rules/windows'
import { WEEK } from '../../ward/calendar'
import type { Capacity, Ceiling } from './ceilings'
import { readings, type Binds, type Openings } from './openings'

/** `weekends` follow each other, and there is at least one. The capacity goes by their places in that list. */
export function weekendCapacity(openings: Openings, weekends: readonly Weekend[], binds: Binds): Capacity {
  const [model] = weekends
  const nth = (place: number): Weekend => ({ ...model, start: model.start + place * WEEK })
  const isWorked = (place: number, how: 'some' | 'every'): boolean =>
    daysOf(nth(place)).some((day, offset) => readings(openings, day)[how]((value) => model.on[offset].has[value]))

  /** The places of the weekends in a row for which these are just the windows; none if they are anything else. */
  const counted = (windows: readonly Window[], windowsOf: (weekend: Weekend) => Window[]): number[] => {
    const each = windowsOf(model).length
    const first = (windows[0].first - model.start) / WEEK
    if (!Number.isInteger(first) || windows.length % each !== 0) return []
    const places = Array.from({ length: windows.length / each }, (_, index) => first + index)
    const expected = places.flatMap((place) => windowsOf(nth(place)))
    return expected.every((window, index) => isSame(window, windows[index])) ? places : []
  }

  const ceiling = (rule: string, places: number[], most: number): Ceiling[] => {
    if (places.length === 0) return []
    const elsewhere = places.filter((place) => !weekends[place] && isWorked(place, 'every')).length
    const amount = Math.max(0, Math.floor(most) - elsewhere)
    return [{ rule, first: places[0], last: places[places.length - 1], amount }]
  }

  const ceilings = openings.nurse.limits.flatMap(({ rule, windows, least, most }) => {
    if (windows.length === 0) return []
    const worked = binds(most) && most.amount > 0 ? counted(windows, workedWindows) : []
    const off = binds(least) ? counted(windows, (weekend) => [at(weekend.start, weekend.off)]) : []
    return [...ceiling(rule, worked, most?.amount ?? 0), ...ceiling(rule, off, off.length - (least?.amount ?? 0))]
  })
  return { each: weekends.map((_, place) => Number(isWorked(place, 'some'))), ceilings }
}

function isSame(a: Window, b: Window): boolean {
  const keys = (sets: readonly ValueSet[]): string => sets.map(({ key }) => key).join(' ')
  return a.first === b.first && a.last === b.last && a.amount === b.amount && keys(a.sets) === keys(b.sets)
}
