// Takes a sheet into a ward, in place, and says what did not come in as it stood.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { assign } from '../../ward/assign'
import { datesOf, type IsoDate } from '../../ward/calendar'
import { DAY_OFF, findShift, nameOf } from '../../ward/days'
import { usualChangeDate } from '../../ward/past'
import { turnToPeriod } from '../../ward/periods'
import { LIMITS, type Nurse, type SheetLayout, type Shift, type Ward } from '../../ward/schema'
import { addTail } from '../../ward/shift-edits'
import { newNurse } from '../../ward/staff'
import { cellCount } from '../book'
import { guessCode, shiftFrom } from '../codes/guess-code'
import { spanOf } from '../reading'
import { codeOf, keyFor } from './code-match'
import { ABSENT, ImportCounts, type ImportRow } from './import-counts'
import type { ImportPlan } from './import-plan'
import { nurseOf } from './match-names'
import { saveAnswers } from './save-answers'
import { writeRequests } from './write-requests'
import { writeShifts } from './write-shifts'
import { requestsWrittenIn } from './written-requests'

export interface ImportResult {
  /** How many cells or requests the ward has from the sheet. */
  readonly taken: number
  /** What the planner chose to leave out. */
  readonly leftOut: readonly Text[]
  /** What else did not come in as it stood. */
  readonly losses: readonly Text[]
  readonly additions: readonly Text[]
}

/** Why the plan cannot be carried out. */
export function planError(ward: Ward, { names, codes }: ImportPlan): Text | undefined {
  const nurses = ward.nurses.length + names.filter(({ answer }) => answer === 'new').length
  const added = [...codes.values()].filter(({ answer }) => answer.startsWith('new') || answer === 'second')
  const shifts = ward.shifts.length + added.length
  if (nurses > LIMITS.nurses)
    return msg`That would make ${nurses} nurses, and a ward has at most ${{ most: LIMITS.nurses }}.`
  if (shifts > LIMITS.shifts)
    return msg`That would make ${shifts} shifts, and a ward has at most ${{ most: LIMITS.shifts }}.`
  return undefined
}

export function importSheet(ward: Ward, plan: ImportPlan, layout?: SheetLayout): ImportResult {
  // New shifts would change what the sheet's texts are taken for, so these are all read first.
  const texts = [...new Set(plan.reading.nurses.flatMap(({ cells }) => cells))]
  const requests = new Map(texts.map((text) => [text, requestsWrittenIn(ward, text)]))
  const parts = [...requests.values()].flat().map(({ text }) => text)
  const keys = new Map([...texts, ...parts].map((text) => [text, keyFor(ward, text)]))

  if (plan.turn && plan.other) {
    turnToPeriod(ward, plan.other.period)
    assign(ward, { monthly: plan.other.monthly })
  }
  const additions: Text[] = []
  const nurses = nursesFor(ward, plan, additions)
  const codes = codesFor(ward, plan, additions, usualChangeDate(ward, spanOf(plan.reading).start))
  const meaningOf = (text: string): string | undefined => codes.get(keys.get(text) ?? '')
  const counts = new ImportCounts()
  for (const row of rowsOf(plan, nurses, counts)) {
    if (plan.use === 'requests') writeRequests(ward, row, (text) => requests.get(text) ?? [], meaningOf, counts)
    else writeShifts(ward, row, meaningOf, plan.use === 'history', counts)
  }
  saveAnswers(ward, plan, nurses, codes, layout)
  return { taken: counts.taken, leftOut: leftOut(plan), losses: counts.sentences(), additions }
}

function nursesFor(ward: Ward, { names, reading }: ImportPlan, additions: Text[]): (Nurse | undefined)[] {
  const added = names.filter(({ answer }) => answer === 'new').length
  if (added > 0)
    additions.push(msg`${plural(added, { one: '# new nurse', other: '# new nurses' })}, with no hours set yet.`)
  return names.map(({ answer }, row) => {
    if (answer !== 'new') return ward.nurses.find(({ id }) => id === nurseOf(answer))
    const { name, cells } = reading.nurses[row]
    const joins = usualChangeDate(
      ward,
      datesOf(spanOf(reading)).find((_, day) => cells[day]),
    )
    const nurse = newNurse(name.replaceAll(/\s+/g, ' '), joins)
    ward.nurses.push(nurse)
    return nurse
  })
}

/** By key. A code that is left out has no entry. */
function codesFor(ward: Ward, plan: ImportPlan, additions: Text[], from?: IsoDate): Map<string, string> {
  const codes = new Map<string, string>()
  for (const [key, { text, answer }] of plan.codes) {
    const code = answer === 'absent' ? ABSENT : codeOf(answer)
    if (code !== undefined) codes.set(key, code)
    if (answer !== 'new shift' && answer !== 'new absence') continue
    const guess = guessCode(text, plan.reading.legend)
    const kind = answer === 'new shift' ? 'shift' : 'absence'
    const night = guess.night || [...plan.codes.values()].some((one) => one.answer === 'second' && one.follows === key)
    const shift = shiftFrom(ward, text, { ...guess, kind, night, worked: guess.kind === kind && guess.worked })
    const at = kind === 'shift' ? ward.shifts.findLastIndex((one) => one.kind === kind) + 1 : ward.shifts.length
    assign(shift, { from })
    ward.shifts.splice(at, 0, shift)
    codes.set(key, shift.code)
    additions.push(additionText(shift))
  }
  for (const [key, { answer, follows = '' }] of plan.codes) {
    if (answer !== 'second') continue
    const head = findShift(ward.shifts, codes.get(follows))
    // A night that the ward already had keeps its one cell.
    if (head && plan.codes.get(follows)?.answer === 'new shift') addTail(ward, head)
    codes.set(key, head?.tail ?? DAY_OFF)
  }
  return codes
}

function additionText(shift: Shift): Text {
  const name = nameOf(shift)
  if (shift.kind === 'absence') return msg`The new absence “${name}”.`
  return shift.times
    ? msg`The new shift “${name}”, with no cover set yet.`
    : msg`The new shift “${name}”, with no times or cover set yet.`
}

/** Where two names are one nurse, the first that has anything on a day counts. */
function rowsOf({ reading }: ImportPlan, nurses: readonly (Nurse | undefined)[], counts: ImportCounts): ImportRow[] {
  const missing = new Set(reading.missingDays)
  const days = [...datesOf(spanOf(reading)).entries()].filter(([, date]) => !missing.has(date))
  const rows = new Map<string, ImportRow>()
  for (const [at, nurse] of nurses.entries()) {
    if (!nurse) continue
    const row: ImportRow = rows.get(nurse.id) ?? { nurse, texts: new Map() }
    rows.set(nurse.id, row)
    for (const [day, date] of days) {
      const [held, text] = [row.texts.get(date), reading.nurses[at].cells[day]]
      if (!held) row.texts.set(date, text)
      else if (text && text !== held) counts.lose('doubled', nurse)
    }
  }
  return [...rows.values()]
}

function leftOut({ names, codes }: ImportPlan): Text[] {
  return [
    ...names.filter(({ answer }) => answer === 'out').map(({ text }) => msg`“${text}” is left out.`),
    ...[...codes.values()]
      .filter(({ text, answer }) => answer === 'out' && text !== '')
      .map(({ text, count }) => msg`“${text}” is left out, in ${{ cells: cellCount(count) }}.`),
  ]
}
