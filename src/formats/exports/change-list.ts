// For each nurse, what has changed since a published version, in sentences that can be sent to her as they are.
import { dateWords } from '../../rules/words'
import { addDays } from '../../ward/calendar'
import { momentWords, periodWords } from '../../ward/date-words'
import { findShift, nameOf } from '../../ward/days'
import { changesFrom, type Change, type Published } from '../../ward/published'
import type { PublishedCode, Ward } from '../../ward/schema'
import { inLine } from './direction'
import { dutyWords } from './duty'
import { isPrivateAbsence, type NamedShift } from './private-absence'
import type { WallOptions } from './wall'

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

type Options = Pick<WallOptions, 'absences' | 'locale'>

/** The same change on days in a row. */
interface Run extends Change {
  readonly end: string
}

export function changeListOf(ward: Ward, published: Published, options: Options = {}): ChangeList {
  const { locale } = options
  const runs = runsOf(changesFrom(ward, published))
  const since = momentWords(Date.parse(published.version.at), ward.timeZone, locale)
  const nurses = ward.nurses.map(({ id, name }) => {
    return { id, name, sentences: runs.filter(({ nurse }) => nurse === id).map((run) => sentence(ward, run, options)) }
  })
  return {
    heading: `Changes to the roster for ${periodWords(ward.period, locale)}, since it was published on ${since}`,
    nurses: nurses.filter(({ sentences }) => sentences.length > 0),
    holdsAbsences: runs.some(({ was, now }) => [was, now].some((code) => isPrivateAbsence(shiftOf(ward, code)))),
  }
}

/** Of all its nurses, or of those given. */
export function changeListText(list: ChangeList, nurses = list.nurses): string {
  return [list.heading, ...nurses.map(({ name, sentences }) => [name, ...sentences].join('\n'))].join('\n\n')
}

function runsOf(changes: readonly Change[]): Run[] {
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

function sentence(ward: Ward, { date, end, was, now }: Run, { absences, locale }: Options): string {
  const day = (of: string): string => dateWords(of, of, locale)
  const when = date === end ? `On ${day(date)}` : `From ${day(date)} to ${day(end)}`
  const [before, after] = [shiftOf(ward, was), findShift(ward.shifts, now)]
  if (!absences && isPrivateAbsence(before) && isPrivateAbsence(after)) {
    return `${when} you are still absent, but it is recorded differently.`
  }
  const absent = (shift: NamedShift): string =>
    absences || !isPrivateAbsence(shift) ? `absent (${shift.name})` : 'absent'
  const instead = !before
    ? 'being off'
    : before.kind === 'absence'
      ? `being ${absent(before)}`
      : `working ${before.name}`
  if (!after) return `${when} you are off instead of ${instead}.`
  if (after.kind === 'absence' && !before)
    return `${when} you were off anyway, and are recorded as ${absent({ ...after, name: nameOf(after) })}.`
  if (after.kind === 'absence')
    return `${when} you are ${absent({ ...after, name: nameOf(after) })} instead of ${instead}.`
  const times = dutyWords(ward, after)
  return `${when} you work ${inLine(nameOf(after))}${times && ` (${times})`} instead of ${instead}.`
}

/** A day off has none. */
function shiftOf({ shifts }: Ward, published: PublishedCode): NamedShift | undefined {
  if (typeof published !== 'string') return published
  const shift = findShift(shifts, published)
  return shift && { ...shift, name: nameOf(shift) }
}
