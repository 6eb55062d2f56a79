// Changed cells as she would say them on the phone: who takes what from whom, and when.
import { dateWords, dayWords, nurseWords } from '../../rules/words'
import { addDays } from '../../ward/calendar'
import { DAY_OFF } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import type { Change } from './changes'

/** One nurse's changes on a run of days, and the nurse who has the reverse of each, if one does. */
interface Deed {
  readonly partner?: string
  readonly changes: Change[]
}

/** The changes must be in date order. */
export function changeSentences(ward: Ward, changes: readonly Change[], locale?: string): string[] {
  return deedsIn(ward, changes).map((deed) => sentenceFor(ward, deed, locale))
}

function deedsIn(ward: Ward, changes: readonly Change[]): Deed[] {
  const deeds: Deed[] = []
  const left = new Set(changes)
  for (const change of left) {
    left.delete(change)
    const reverse = [...left].find(
      ({ date, was, code }) => date === change.date && was === change.code && code === change.was,
    )
    if (reverse) left.delete(reverse)
    const begun = deeds.find(({ partner, changes: run }) => {
      const last = run[run.length - 1]
      const isNext = last.nurse === change.nurse && partner === reverse?.nurse && addDays(last.date, 1) === change.date
      return isNext && (reverse !== undefined || goesOn(ward, last, change))
    })
    if (begun) begun.changes.push(change)
    else deeds.push({ partner: reverse?.nurse, changes: [change] })
  }
  return deeds
}

/** The same change again, or that of the second cell of the same shift. */
function goesOn(ward: Ward, last: Change, next: Change): boolean {
  return last.was === headOf(ward, last.was, next.was) && last.code === headOf(ward, last.code, next.code)
}

function headOf({ shifts }: Ward, before: string, code: string): string {
  return shifts.some((shift) => shift.code === before && shift.tail === code) ? before : code
}

function sentenceFor(ward: Ward, { partner, changes }: Deed, locale?: string): string {
  const [first] = changes
  const name = nurseWords(ward, [first.nurse])
  const when = dateWords(first.date, changes[changes.length - 1].date, locale)
  const [was, now] = [dayWords(ward, [first.was]), dayWords(ward, [first.code])]
  if (partner === undefined) {
    const isLeave = ward.shifts.some(({ code, kind }) => code === first.code && kind === 'absence')
    if (isLeave) return `${name} has ${now} on ${when}.`
    if (first.code === DAY_OFF) return `${name} is off on ${when}, instead of ${was}.`
    return first.was === DAY_OFF
      ? `${name} works ${now} on ${when}.`
      : `${name} works ${now} on ${when}, instead of ${was}.`
  }
  const other = nurseWords(ward, [partner])
  const isOneKind = changes.every((change, index) => index === 0 || goesOn(ward, changes[index - 1], change))
  if (changes.every((change) => change.was === DAY_OFF)) {
    return `${name} takes ${isOneKind ? now : 'the shifts'} from ${other} on ${when}.`
  }
  if (changes.every((change) => change.code === DAY_OFF)) {
    return `${other} takes ${isOneKind ? was : 'the shifts'} from ${name} on ${when}.`
  }
  return isOneKind
    ? `${name} and ${other} swap ${was} and ${now} on ${when}.`
    : `${name} and ${other} swap their days on ${when}.`
}
