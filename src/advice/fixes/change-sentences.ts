// Changed cells as the planner would say them on the phone: who takes what from whom, and when.
import { msg } from '@lingui/core/macro'
import { dateText, type Text } from '../../messages/message'
import { dayText, nurseText } from '../../rules/phrases'
import { addDays } from '../../ward/calendar'
import { DAY_OFF } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import type { ProposedChange } from './changes'

/** One nurse's changes on a run of days, and the nurse who has the reverse of each, if one does. */
interface ChangeRun {
  readonly partner?: string
  readonly changes: ProposedChange[]
}

/** The changes must be in date order. */
export function changeSentences(ward: Ward, changes: readonly ProposedChange[]): Text[] {
  return runsIn(ward, changes).map((run) => sentenceFor(ward, run))
}

function runsIn(ward: Ward, changes: readonly ProposedChange[]): ChangeRun[] {
  const runs: ChangeRun[] = []
  const left = new Set(changes)
  for (const change of left) {
    left.delete(change)
    const reverse = [...left].find(
      ({ date, was, code }) => date === change.date && was === change.code && code === change.was,
    )
    if (reverse) left.delete(reverse)
    const begun = runs.find(({ partner, changes: run }) => {
      const last = run[run.length - 1]
      const isNext = last.nurse === change.nurse && partner === reverse?.nurse && addDays(last.date, 1) === change.date
      return isNext && (reverse !== undefined || goesOn(ward, last, change))
    })
    if (begun) begun.changes.push(change)
    else runs.push({ partner: reverse?.nurse, changes: [change] })
  }
  return runs
}

/** The same change again, or that of the second cell of the same shift. */
function goesOn(ward: Ward, last: ProposedChange, next: ProposedChange): boolean {
  return last.was === headOf(ward, last.was, next.was) && last.code === headOf(ward, last.code, next.code)
}

function headOf({ shifts }: Ward, before: string, code: string): string {
  return shifts.some((shift) => shift.code === before && shift.tail === code) ? before : code
}

function sentenceFor(ward: Ward, { partner, changes }: ChangeRun): Text {
  const [first] = changes
  const nurse = nurseText(ward, [first.nurse])
  const dates = dateText(first.date, changes[changes.length - 1].date)
  const [was, now] = [dayText(ward, [first.was]), dayText(ward, [first.code])]
  if (partner === undefined) {
    const isLeave = ward.shifts.some(({ code, kind }) => code === first.code && kind === 'absence')
    if (isLeave) return msg`${nurse} has ${now} on ${dates}.`
    if (first.code === DAY_OFF) return msg`${nurse} is off on ${dates}, instead of ${was}.`
    return first.was === DAY_OFF
      ? msg`${nurse} works ${now} on ${dates}.`
      : msg`${nurse} works ${now} on ${dates}, instead of ${was}.`
  }
  const colleague = nurseText(ward, [partner])
  const isOneKind = changes.every((change, index) => index === 0 || goesOn(ward, changes[index - 1], change))
  const takes = (taker: Text, shift: Text, giver: Text): Text =>
    msg`${taker} takes ${{ shift: isOneKind ? shift : msg`the shifts` }} from ${giver} on ${dates}.`
  if (changes.every((change) => change.was === DAY_OFF)) return takes(nurse, now, colleague)
  if (changes.every((change) => change.code === DAY_OFF)) return takes(colleague, was, nurse)
  return isOneKind
    ? msg`${nurse} and ${colleague} swap ${was} and ${now} on ${dates}.`
    : msg`${nurse} and ${colleague} swap their days on ${dates}.`
}
