// What each code of a sheet is: by its words, then by where it stands, and above all by the planner's corrections.
import { msg } from '@lingui/core/macro'
import { SHIFT_NAMES, byWord, wordAmong } from '../../formats/usual-words'
import { say } from '../../messages/translator'
import { mean, sum } from '../../ward/arithmetic'
import { weekdayOf } from '../../ward/calendar'
import { guessCode, type CodeGuess } from '../codes/guess-code'
import type { SheetReading } from '../reading'
import { countsOf, isPair, neighbours, runsOf, type CodeGrid } from './code-grid'

export interface Meaning extends Omit<CodeGuess, 'kind'> {
  /** As the sheet has it; '' is a blank. */
  readonly code: string
  /** How many cells hold it. */
  readonly count: number
  /** A tail is the second cell of a night. */
  readonly kind: CodeGuess['kind'] | 'tail' | 'unplanned'
  /** The other code of the sheet that it stands for, and whose meaning it has. */
  readonly sameAs?: string
}

export type Correction = Partial<Pick<Meaning, 'kind' | 'name' | 'times' | 'night' | 'worked' | 'sameAs'>>

/** By code. */
export type Corrections = ReadonlyMap<string, Correction>

/** What the cells say about the meanings that are still `open`. */
type Hint = (open: readonly Meaning[], all: readonly Meaning[], grid: CodeGrid) => [Meaning, Correction][]

const DAY_OFF_NAME = msg`Day off`
/** Nobody plans with fewer days off than this share of all days. */
const FEWEST_OFF = 0.12
/** Shifts come in runs shorter than this, on the whole, and leave in longer ones. */
const LEAVE_DAYS = 5
/** So many changes of shift that never happen are more than chance. */
const MISSING_CHANGES = 4

/** The commonest first. */
export function meaningsOf(grid: CodeGrid, legend: SheetReading['legend'], corrections: Corrections): Meaning[] {
  const counts = [...countsOf(grid.rows.flat())].sort((a, b) => b[1] - a[1])
  const codes = counts.map(([code]) => code)
  let all = counts.map(([code, count]): Meaning => {
    const guess = guessCode(code, legend)
    const word = guess.isGuess && guess.name === code ? wordAmong(code, codes) : undefined
    const name = code === '' ? DAY_OFF_NAME : word ? SHIFT_NAMES[word] : guess.name
    const named = { ...(word ? guessCode(word, []) : guess), name: say(name) }
    const correction = corrections.get(code)
    return { ...named, code, count, ...correction, isGuess: guess.isGuess && !correction?.kind }
  })
  const apply = (hint: Hint, isOpen: (one: Meaning) => boolean): void => {
    const changes = new Map(hint(all.filter(isOpen), all, grid))
    all = all.map((one) => ({ ...one, ...changes.get(one), ...corrections.get(one.code) }))
  }
  // The second cell of a night may well be called a night too.
  apply(tails, ({ code }) => !corrections.get(code)?.kind)
  for (const hint of [markForWork, hiddenDayOff, blankAsShift, longAbsences, lastInOrder])
    apply(hint, ({ isGuess }) => isGuess)
  return all
}

/** Nothing is known of it but how it is written. */
function isBare({ kind, times, usualTimes }: Meaning): boolean {
  return kind === 'shift' && !times && !usualTimes
}

function shareOf(some: readonly Meaning[], all: readonly Meaning[]): number {
  return sum(some.map(({ count }) => count)) / sum(all.map(({ count }) => count))
}

function offShare(all: readonly Meaning[]): number {
  const off = all.filter(({ kind }) => kind === 'off' || kind === 'unplanned')
  return shareOf(off, all)
}

/** How much commoner a code is at weekends than on other days. */
function weekendLean({ dates, rows }: CodeGrid, code: string): number {
  const heads = dates.map((_, day) => rows.filter((row) => row[day] === code).length)
  const on = (isWeekend: boolean): number => mean(heads.filter((_, day) => weekdayOf(dates[day]) >= 5 === isWeekend))
  return (on(true) + 0.5) / (on(false) + 0.5)
}

function tails(open: readonly Meaning[], all: readonly Meaning[], { rows }: CodeGrid): [Meaning, Correction][] {
  const heads = all.filter((one) => one.kind === 'shift' && (one.night || !one.times))
  return open.flatMap((one): [Meaning, Correction][] => {
    if (one.code === '') return []
    const tail = { kind: 'tail', name: say(msg`End of night`), night: false, worked: true } as const
    const head = heads.find(({ code }) => isPair(rows, code, one.code))
    const marked: [Meaning, Correction][] = head && open.includes(head) ? [[head, { night: true }]] : []
    if (!one.times && byWord(one.name)?.endsNight) return [[one, { ...tail, name: one.name }], ...marked]
    // A known shift that always follows another is a rotation, and a stated day off stays one.
    const couldBeTail = isBare(one) || (head?.night && !one.times && (one.night || (one.isGuess && one.kind === 'off')))
    if (!head || !couldBeTail) return []
    return [[one, tail], ...marked]
  })
}

/** Where nothing else is a shift, a cross marks a day at work. */
function markForWork(open: readonly Meaning[], all: readonly Meaning[]): [Meaning, Correction][] {
  const mark = open.find(({ code, kind }) => code !== '' && kind === 'off')
  if (!mark || all.some(({ kind }) => kind === 'shift')) return []
  return [[mark, { kind: 'shift', name: say(msg`On duty`), worked: true }]]
}

/** Everybody has days off, and more of them at weekends. */
function hiddenDayOff(open: readonly Meaning[], all: readonly Meaning[], grid: CodeGrid): [Meaning, Correction][] {
  if (offShare(all) >= FEWEST_OFF / 2 || all.filter(({ kind }) => kind === 'shift').length < 2) return []
  const likeness = ({ code, count }: Meaning): number =>
    count * weekendLean(grid, code) * grid.rows.filter((row) => row.includes(code)).length
  const likely = open.filter((one) => isBare(one) && !one.night && shareOf([one], all) >= FEWEST_OFF)
  return likely
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, 1)
    .map((one) => [one, { kind: 'off', name: say(DAY_OFF_NAME), night: false, worked: false }])
}

/** Where days off are written out, blanks that thin out at weekends are the ordinary day shift. */
function blankAsShift(open: readonly Meaning[], all: readonly Meaning[], grid: CodeGrid): [Meaning, Correction][] {
  const blank = open.find(({ code }) => code === '')
  if (!blank) return []
  const share = shareOf([blank], all)
  const isShift = share >= FEWEST_OFF && offShare(all) - share >= 1.5 * FEWEST_OFF && weekendLean(grid, '') < 0.85
  return isShift ? [[blank, { kind: 'shift', name: say(SHIFT_NAMES.day), worked: true }]] : []
}

/** A few long stretches, of different nurses and not all through the month. */
function longAbsences(open: readonly Meaning[], _: readonly Meaning[], grid: CodeGrid): [Meaning, Correction][] {
  const { dates, rows } = grid
  return open
    .filter((one) => isBare(one) && !one.night && one.code !== '')
    .filter(({ code }) => mean(runsOf(rows, (one) => one === code)) >= LEAVE_DAYS)
    .filter(
      ({ code }) => dates.filter((_date, day) => rows.some((row) => row[day] === code)).length < dates.length * 0.6,
    )
    .map((one) => [one, { kind: 'absence', worked: false }])
}

/** Shifts turn forwards, so the night is the one that other shifts lead to and that leads to none. */
function lastInOrder(open: readonly Meaning[], all: readonly Meaning[], { rows }: CodeGrid): [Meaning, Correction][] {
  const shifts = all.filter(({ kind }) => kind === 'shift')
  if (shifts.some(({ night }) => night)) return []
  const changes = ({ code }: Meaning, step: 1 | -1): number =>
    neighbours(rows, code, step).filter((next) => next !== code && shifts.some((one) => one.code === next)).length
  return open
    .filter((one) => isBare(one) && changes(one, 1) === 0 && changes(one, -1) >= MISSING_CHANGES)
    .slice(-1)
    .map((one) => [one, { night: true }])
}
