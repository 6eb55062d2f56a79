// A ward proposed from one roster. The sheet becomes its past, and it opens on the period after.
import { msg } from '@lingui/core/macro'
import { FileError } from '../../formats/file-error'
import { readWard } from '../../formats/ward-file'
import { numbered } from '../../rules/rule'
import { addDays, type Period } from '../../ward/calendar'
import { changeCell } from '../../ward/cells'
import { emptyWard } from '../../ward/empty-ward'
import { codeFor, offeredShifts } from '../../ward/letters'
import { LIMITS, type Nurse, type Rule, type SheetLayout, type Ward } from '../../ward/schema'
import { spanOf, type SheetReading } from '../reading'
import { candidateRules } from './candidate-rules'
import { codeGridOf, countsOf, type CodeGrid } from './code-grid'
import { contractsOf } from './contracts'
import { coverOf, weekendStart } from './cover'
import type { Corrections, Meaning } from './meanings'
import { neverWorked } from './never-worked'
import { periodAfter } from './next-period'
import type { Offer } from './offer'
import { ruleOffers } from './rule-offers'
import { mergeSameCodes } from './same-codes'
import { addShifts } from './shifts'
import { awayIn, staffDateOffers, withoutAway } from './staff-dates'

export interface WardProposal {
  readonly meanings: readonly Meaning[]
  /** The ward's code for each code of the sheet; '' is a day off. */
  readonly codes: ReadonlyMap<string, string>
  /** With no name, and none of the offers. */
  readonly ward: Ward
  readonly offers: readonly Offer[]
}

export interface WardOptions {
  readonly name: string
  readonly timeZone: string
  /** By an offer's key, where the planner differs from it. */
  readonly ticks?: ReadonlyMap<string, boolean>
  readonly weights?: ReadonlyMap<string, Rule['weight']>
  readonly layout?: SheetLayout
}

/** Throws a `FileError` for a sheet that no ward can hold. */
export function propose(reading: SheetReading, corrections: Corrections = new Map()): WardProposal {
  const typed = codeGridOf(reading)
  checkSize(typed)
  const { grid: written, meanings } = mergeSameCodes(typed, reading.legend, corrections)
  const sheet = spanOf(reading)
  const ward = emptyWard('', sheet)
  const codes = addShifts(ward, meanings, written.rows)
  const recoded = (unplanned?: string): CodeGrid => ({
    dates: written.dates,
    rows: written.rows.map((row) => row.map((code) => (code === undefined ? code : (codes.get(code) ?? unplanned)))),
  })
  // A cell left unplanned is still a day on which the nurse was not at work.
  const away = awayIn(recoded(''))
  const grid = withoutAway(recoded(''), away)
  const next = periodAfter(sheet)
  addStaff(ward, reading, contractsOf(ward, grid))
  addCells(ward, withoutAway(recoded(), away), next.period)
  ward.weekend.first = weekendStart(ward, grid)
  ward.cover = coverOf(ward, grid)
  // With no cover to bound it, the solver would hand out a rare duty to fill anyone's hours.
  for (const shift of offeredShifts(ward)) {
    if (shift.kind === 'shift' && !ward.cover.some(({ id }) => id === shift.code)) shift.byHand = true
  }
  readWard({ ...ward, ...next })
  const staffDates = staffDateOffers(ward, written, away)
  const asWorked = { ...ward, nurses: changedNurses(ward, staffDates) }
  const offers = [...ruleOffers(asWorked, candidateRules(ward, grid)), ...staffDates, ...neverWorked(ward, grid)]
  const plannedPeriods = [{ start: sheet.start, end: addDays(next.period.start, -1) }]
  const sheetAnswers = { names: [], codes: meanings.map(({ code }) => answerFor(ward, code, codes.get(code))) }
  return { meanings, codes, offers, ward: { ...ward, ...next, plannedPeriods, sheetAnswers } }
}

export function proposedWard(
  { ward, offers }: WardProposal,
  { name, timeZone, ticks, weights, layout }: WardOptions,
): Ward {
  const ticked = offers.filter(({ key, isTicked }) => ticks?.get(key) ?? isTicked)
  const rules = ticked.flatMap((offer) =>
    'rule' in offer ? [{ ...offer.rule, weight: weights?.get(offer.key) ?? offer.rule.weight }] : [],
  )
  const nurses = changedNurses(ward, ticked)
  const sheetAnswers = { ...ward.sheetAnswers, ...(layout && { layout }) }
  return readWard({ ...ward, name, timeZone, nurses, rules: numbered(rules), sheetAnswers })
}

function changedNurses({ nurses }: Ward, offers: readonly Offer[]): Nurse[] {
  return nurses.map((nurse) =>
    offers.reduce(
      (changed, offer) => ('nurse' in offer && offer.nurse === nurse.id ? { ...changed, ...offer.change } : changed),
      nurse,
    ),
  )
}

/** So that next month's sheet comes in with no question about its codes. */
function answerFor(ward: Ward, text: string, code?: string): NonNullable<Ward['sheetAnswers']>['codes'][number] {
  const own = codeFor(ward, text)
  return { text, code: code ?? null, ...(own && own !== code && { overrules: true }) }
}

function checkSize({ rows }: CodeGrid): void {
  const codes = countsOf(rows.flat()).size
  if (codes === 0) throw new FileError(msg`The roster is empty, so there is nothing to make a ward from.`)
  if (rows.length > LIMITS.nurses) {
    throw new FileError(
      msg`The roster has ${{ nurses: rows.length }} nurses, and a ward has at most ${{ most: LIMITS.nurses }}.`,
    )
  }
  if (codes > LIMITS.shifts) {
    throw new FileError(
      msg`The roster has ${codes} different codes, and a ward has at most ${{ most: LIMITS.shifts }}.`,
    )
  }
}

/** The ids are numbered, so that one sheet always gives the same ward. */
function addStaff(ward: Ward, { nurses }: SheetReading, contracts: readonly (number | undefined)[]): void {
  for (const [at, { name, heading }] of nurses.entries()) {
    if (heading && !ward.groups.some((group) => group.name === heading)) {
      ward.groups.push({ id: `g${ward.groups.length + 1}`, name: heading })
    }
    const groups = ward.groups.filter((group) => group.name === heading).map(({ id }) => id)
    const hoursPerWeek = contracts[at]
    ward.nurses.push({ id: `n${at + 1}`, name, groups, ...(hoursPerWeek && { hoursPerWeek }) })
  }
}

/** Shifts that the sheet already gives for the next period are locked, as if they were entered by hand. */
function addCells(ward: Ward, { dates, rows }: CodeGrid, next: Period): void {
  for (const [at, { id }] of ward.nurses.entries()) {
    for (const [day, date] of dates.entries()) {
      const code = rows[at][day]
      changeCell(ward, { nurse: id, date }, { code, locked: code && date >= next.start ? true : undefined })
    }
  }
}
