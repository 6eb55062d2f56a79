// A nurse's or a shift's changes in words.
import { plural, t } from '@lingui/core/macro'
import { dateFormat } from '../../messages/date-formats'
import { hoursFigure } from '../../messages/hours'
import { addDays, type IsoDate } from '../../ward/calendar'
import type { TermKey, Terms } from '../../ward/changes'
import { USUAL_DAYS_PER_WEEK } from '../../ward/credit'
import { nameOf } from '../../ward/days'
import { nurseOn, shiftOn } from '../../ward/on-date'
import type { Nurse, Shift, Ward } from '../../ward/schema'
import { weeklyHours } from '../figures'

export type Names = Pick<Ward, 'groups' | 'shifts'>
type Change = Partial<Record<TermKey, unknown>> & { readonly from: IsoDate }

const day = dateFormat({ day: 'numeric', month: 'short', year: 'numeric' })

const WORDS: Record<TermKey, (terms: Terms, names: Names) => string> = {
  hoursPerWeek: ({ hoursPerWeek }) =>
    hoursPerWeek === undefined ? t`no contract hours` : t`${{ hours: weeklyHours(hoursPerWeek) }} h`,
  daysPerWeek: ({ daysPerWeek: days = USUAL_DAYS_PER_WEEK }) =>
    t`${plural(days, { one: '# day', other: '# days' })} a week`,
  groups({ groups: ids = [] }, { groups }) {
    const names = groups.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(' + ')
    return names ? t`in ${names}` : t`in no group`
  },
  cannotWork({ cannotWork = [] }, { shifts }) {
    const names = shifts.flatMap((shift) => (cannotWork.includes(shift.code) ? nameOf(shift) : [])).join(' + ')
    return names ? t`cannot work ${names}` : t`can work every shift`
  },
  times: ({ times }) => (times ? `${times.start}–${times.end}` : t`no times`),
  minutes: ({ minutes = 0 }) => t`${{ hours: hoursFigure(minutes / 60) }} h paid`,
  credit: ({ credit }) => creditWords(credit),
}
const KEYS = Object.keys(WORDS) as TermKey[]

export function creditWords(credit: Shift['credit']): string {
  if (credit === 'contract') return t`a day of the contract`
  return credit === 'rostered' ? t`the shift that was missed` : t`fixed hours`
}

export function dayWords(date: IsoDate): string {
  return day.format(new Date(date))
}

/** What the changes are about, as it stands on a date: "20 h; in Senior". */
export function termWords(thing: Nurse | Shift, changes: readonly Change[], date: IsoDate, names: Names): string {
  return KEYS.filter((key) => changes.some((change) => change[key] !== undefined))
    .map((key) => WORDS[key](termsOn(thing, date), names))
    .join('; ')
}

/** For each key, "40 h until 31 Jan 2027, 20 h from 1 Feb 2027". It begins with the last change up to `since`. */
export function historyWords(thing: Nurse | Shift, since: IsoDate, names: Names): string[] {
  const changes: readonly Change[] = thing.changes ?? []
  return KEYS.flatMap((key) => {
    const all = changes.filter((change) => change[key] !== undefined).map(({ from }) => from)
    const dates = all.slice(
      Math.max(
        0,
        all.findLastIndex((from) => from <= since),
      ),
    )
    if (dates.length === 0) return []
    const on = (date: IsoDate): string => WORDS[key](termsOn(thing, date), names)
    const eve = addDays(dates[0], -1)
    const later = dates.map((from) => t`${{ terms: on(from) }} from ${{ date: dayWords(from) }}`)
    return [t`${{ terms: on(eve) }} until ${{ date: dayWords(eve) }}`, ...later].join(', ')
  })
}

function termsOn(thing: Nurse | Shift, date: IsoDate): Terms {
  return 'code' in thing ? shiftOn(thing, date) : nurseOn(thing, date)
}
