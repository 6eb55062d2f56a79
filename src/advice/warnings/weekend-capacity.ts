// The most weekends that one nurse can work, from the limits whose windows count weekends.
import type { Window } from '../../problem/limits'
import { daysOf, workedWindows, type Weekend } from '../../rules/measures/weekends'
import { at } from '../../rules/windows'
import { WEEK, daysFrom } from '../../ward/calendar'
import type { Capacity, UpperBound } from './capacity'
import { valuesOn, type Binds, type Domains } from './domains'

/** `weekends` follow each other, and there is at least one. The capacity goes by their places in that list. */
export function weekendCapacity(domains: Domains, weekends: readonly Weekend[], binds: Binds): Capacity {
  const [model] = weekends
  const nth = (place: number): Weekend => ({ ...model, start: model.start + place * WEEK })
  const isWorked = (place: number, how: 'some' | 'every'): boolean =>
    daysOf(nth(place)).some((day, offset) => valuesOn(domains, day)[how]((value) => model.on[offset].has[value]))

  const [whenWorked, whenOff] = [workedWindows(model), [at(model.start, model.off)]]

  /** The places of the weekends in a row whose windows these are, given the first weekend's; or else none. */
  const counted = (windows: readonly Window[], ofModel: readonly Window[]): number[] => {
    const each = ofModel.length
    const first = (windows[0].first - model.start) / WEEK
    if (!Number.isInteger(first) || windows.length % each !== 0) return []
    const isTheirs = windows.every((window, index) =>
      isShifted(window, ofModel[index % each], (first + Math.floor(index / each)) * WEEK),
    )
    return isTheirs ? daysFrom(first, first + windows.length / each - 1) : []
  }

  const upperBound = (rule: string, places: number[], most: number): UpperBound[] => {
    if (places.length === 0) return []
    const elsewhere = places.filter((place) => !weekends[place] && isWorked(place, 'every')).length
    const amount = Math.max(0, Math.floor(most) - elsewhere)
    return [{ rule, first: places[0], last: places[places.length - 1], amount }]
  }

  const bounds = domains.nurse.limits.flatMap(({ rule, windows, least, most }) => {
    if (windows.length === 0) return []
    const worked = binds(most) && most.amount > 0 ? counted(windows, whenWorked) : []
    const off = binds(least) ? counted(windows, whenOff) : []
    return [...upperBound(rule, worked, most?.amount ?? 0), ...upperBound(rule, off, off.length - (least?.amount ?? 0))]
  })
  return { each: weekends.map((_, place) => Number(isWorked(place, 'some'))), bounds }
}

function isShifted({ first, last, amount, sets }: Window, model: Window, days: number): boolean {
  if (first !== model.first + days || last !== first || amount !== model.amount) return false
  return sets.length === model.sets.length && sets.every(({ key }, offset) => key === model.sets[offset].key)
}
