// For each nurse, what has changed since a published version, in sentences that can be sent as they are.
import { t } from '@lingui/core/macro'
import { dateText, momentText, periodText } from '../../messages/message'
import { addDays } from '../../ward/calendar'
import { findShift, nameOf } from '../../ward/days'
import { changesFrom, type ChangeSincePublished, type Published } from '../../ward/published'
import type { PublishedCode, Ward } from '../../ward/schema'
import { inLine } from './direction'
import { dutyWords } from './duty'
import type { ExportOptions } from './exported-roster'
import { isPrivateAbsence, type NamedShift } from './private-absence'

export interface NurseChanges {
  readonly id: string
  readonly name: string
  readonly sentences: readonly string[]
}

export interface ChangeList {
  /** Says which roster, and since when. */
  readonly heading: string
  /** Only those who have a change. */
  readonly nurses: readonly NurseChanges[]
  /** Whether any change is to or from an absence that is named only when asked for. */
  readonly holdsAbsences: boolean
}

/** The same change on days in a row. */
interface Run extends ChangeSincePublished {
  readonly end: string
}

export function changeListOf(ward: Ward, published: Published, { absences }: ExportOptions = {}): ChangeList {
  const runs = runsOf(changesFrom(ward, published))
  const since = momentText(Date.parse(published.version.at), ward.timeZone)
  const nurses = ward.nurses.map(({ id, name }) => {
    return { id, name, sentences: runs.filter(({ nurse }) => nurse === id).map((run) => sentence(ward, run, absences)) }
  })
  return {
    heading: t`Changes to the roster for ${{ period: periodText(ward.period) }}, since it was published on ${since}`,
    nurses: nurses.filter(({ sentences }) => sentences.length > 0),
    holdsAbsences: runs.some(({ was, now }) => [was, now].some((code) => isPrivateAbsence(shiftOf(ward, code)))),
  }
}

/** Of all its nurses, or of those given. */
export function changeListText(list: ChangeList, nurses = list.nurses): string {
  return [list.heading, ...nurses.map(({ name, sentences }) => [name, ...sentences].join('\n'))].join('\n\n')
}

function runsOf(changes: readonly ChangeSincePublished[]): Run[] {
  const runs: Run[] = []
  for (const change of changes) {
    const { nurse, date, was, now } = change
    const last = runs.at(-1)
    const goesOn = last?.nurse === nurse && last.was === was && last.now === now && addDays(last.end, 1) === date
    if (goesOn) runs[runs.length - 1] = { ...last, end: date }
    else runs.push({ ...change, end: date })
  }
  return runs
}

function sentence(ward: Ward, { date, end, was, now }: Run, namesAbsences = false): string {
  const [first, last] = [dateText(date), dateText(end)]
  const when = date === end ? t`On ${first}` : t`From ${first} to ${last}`
  const [before, after] = [shiftOf(ward, was), findShift(ward.shifts, now)]
  const isHidden = (shift?: NamedShift): boolean => !namesAbsences && isPrivateAbsence(shift)
  const instead = formerDay(before, isHidden(before))
  if (!after) return t`${when} you are off instead of ${instead}.`
  if (isHidden(after)) {
    if (isHidden(before)) return t`${when} you are still absent, but it is recorded differently.`
    return before
      ? t`${when} you are absent instead of ${instead}.`
      : t`${when} you were off anyway, and are recorded as absent.`
  }
  if (after.kind === 'absence') {
    const absence = nameOf(after)
    return before
      ? t`${when} you are absent (${absence}) instead of ${instead}.`
      : t`${when} you were off anyway, and are recorded as absent (${absence}).`
  }
  const times = dutyWords(ward, after, { start: date, end })
  const shift = inLine(nameOf(after)) + (times && ` (${times})`)
  return t`${when} you work ${shift} instead of ${instead}.`
}

function formerDay(shift: NamedShift | undefined, isHidden: boolean): string {
  if (!shift) return t`being off`
  const { name, kind } = shift
  if (kind === 'shift') return t`working ${name}`
  return isHidden ? t`being absent` : t`being absent (${name})`
}

/** A day off has none. */
function shiftOf({ shifts }: Ward, published: PublishedCode): NamedShift | undefined {
  if (typeof published !== 'string') return published
  const shift = findShift(shifts, published)
  return shift && { ...shift, name: nameOf(shift) }
}
