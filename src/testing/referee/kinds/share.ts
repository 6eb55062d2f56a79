import type { Shift, Ward } from '../../../ward/schema'
import { asOn, isFor, isInUse } from '../dates'
import { bestStaffings, handedOut, openTo, type Staffing } from '../day-need'
import type { Context, Fields, Judge } from '../fields'
import { earlierPeriods } from '../periods'
import type { Row } from '../row'
import { dateOf, daysFrom, sum, weekdayOf } from '../time'
import { outside } from '../totals'
import { isHoliday, isOneOf, paidOn, shiftOf, usualPaid } from '../words'
import { weekendOn } from './weekends'

type Shared = Fields['even-share']['of']
type IsThere = (row: Row, day: number) => boolean

/** Sums of fractions that should be whole may miss by this much. */
const SLACK = 1e-6
const down = (amount: number, step = 1): number => step * Math.floor(amount / step + SLACK)
const up = (amount: number, step = 1): number => step * Math.ceil(amount / step - SLACK)
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

/** The absence that keeps a nurse away on a day. */
function absenceOn(row: Row, day: number): Shift | undefined {
  const asked = (row.cell(day)?.requests ?? []).filter(({ wants }) => wants === 'this')
  const held = row.shift(day)
  if (!row.touches(day)) return held?.kind === 'absence' ? held : undefined
  if (held?.kind === 'absence' && (row.cell(day)?.locked || !asked.some(({ days }) => days.includes(held.code))))
    return held
  return asked
    .filter(({ weight, days }) => weight === 'must' && days.length === 1)
    .map(({ days }) => shiftOf(row.ward, days[0]))
    .find((shift) => shift?.kind === 'absence')
}

const isThere: IsThere = (row, day) => row.isKnown(day) && !absenceOn(row, day)
const wasReplaced: IsThere = (row, day) => row.shift(day)?.kind === 'absence' && row.cell(day)?.insteadOf !== undefined

/** Each night, weekend, holiday or day's hours that begins on one of the days, as its days among them. */
function occasionsIn(ward: Ward, of: Shared, days: number[]): number[][] {
  if (of !== 'weekends') return days.filter((day) => of !== 'holidays' || isHoliday(ward, day)).map((day) => [day])
  return days
    .filter((day) => weekdayOf(day) === ward.weekend.first)
    .map((day) => daysFrom(day, day + ward.weekend.length - 1).filter((each) => days.includes(each)))
}

function worked(row: Row, of: Shared, day: number): number {
  if (of === 'hours') return row.paid(day)
  if (of === 'weekends') return Math.min(1, weekendOn(row, day)?.worked ?? 0)
  return Number(row.is(day, [of === 'nights' ? '@night' : '@work']))
}

function largestPart(ward: Ward, of: Shared, day: number): number {
  const inUse = ward.shifts.filter((shift) => shift.kind === 'shift' && isInUse(ward, shift, day))
  return of === 'hours' ? Math.max(0, ...inUse.map((shift) => paidOn(ward, shift, day))) : 1
}

/** By size, and to none more than the most. */
function divide(amount: number, sizes: number[], most: number): number[] {
  const parts = sizes.map((size) => (size > 0 ? (amount * size) / sum(sizes) : 0))
  const full = parts.findIndex((part) => part > most)
  return full < 0 ? parts : divide(amount - most, sizes.with(full, 0), most).with(full, most)
}

function worksOnlyNights(row: Row, rows: Row[], day: number): boolean {
  const hasOnlyNights = (each: Row): boolean =>
    each.on(day).hoursPerWeek !== undefined &&
    openTo(each, day).length > 0 &&
    openTo(each, day).every(({ night }) => night)
  const others = rows.filter((other) => other.isOnStaff(day) && !hasOnlyNights(other))
  return hasOnlyNights(row) && others.some((other) => openTo(other, day).some(({ night }) => night))
}

/** Undefined where nobody on the staff has contract hours. */
function weeklyHours(row: Row, rows: Row[], day: number): number | undefined {
  const contracts = rows.filter((each) => each.isOnStaff(day)).flatMap((each) => each.on(day).hoursPerWeek ?? [])
  return row.on(day).hoursPerWeek ?? (contracts.length > 0 ? Math.max(1, ...contracts) : undefined)
}

function isUnpaid(absence: Shift | undefined, day: number): boolean {
  if (!absence) return false
  const { minutes, credit = 'fixed' } = asOn(absence, day)
  return credit === 'fixed' && minutes === 0
}

/** A nurse's size on each day of a period. */
function sizeIn(period: number[], row: Row, of: Shared, rows: Row[]): (day: number) => number {
  const daily = (day: number): number => (60 * (weeklyHours(row, rows, day) ?? 0)) / 7
  const days = period.filter((day) => row.isKnown(day) && weeklyHours(row, rows, day) !== undefined)
  const left = sum(days.map((day) => (isUnpaid(absenceOn(row, day), day) ? 0 : daily(day) - paidAway(row, day))))
  const there = sum(days.filter((day) => isThere(row, day)).map(daily))
  return (day) => {
    if (of === 'nights' && (worksOnlyNights(row, rows, day) || !openTo(row, day).some(({ night }) => night))) return 0
    const weekly = weeklyHours(row, rows, day)
    if (of !== 'hours' || weekly === undefined) return weekly ?? 1
    return there > 0 ? (weekly * Math.max(0, left)) / there : 0
  }
}

function paidAway(row: Row, day: number): number {
  const absence = absenceOn(row, day)
  if (!absence) return 0
  if (absence.code === row.code(day)) return row.paid(day)
  return row.changed((each) => absenceOn(row, each)?.code ?? row.code(each)).paid(day)
}

/** What real times add to a shift, or take off. */
function overtime(row: Row, day: number): number {
  const shift = row.shift(day)
  return shift?.kind === 'shift' ? row.paid(day) - paidOn(row.ward, shift, day) : 0
}

function nightsOffTheTop(row: Row, day: number): number {
  const lengths = openTo(row, day).map((shift) => usualPaid(row.ward, shift, day))
  return Math.min(1, (60 * (row.on(day).hoursPerWeek ?? 0)) / 7 / (sum(lengths) / lengths.length))
}

/** How much of an occasion some of the nurses must do at least, if those present are to meet its cover. */
function needOf(ward: Ward, of: Shared, days: number[], presentOn: (day: number) => Row[]): (among: Row[]) => number {
  const staffings = new Map<number, Staffing[]>()
  return (among) => {
    function fewest(day: number, amount: (shift: Shift) => number): number {
      if (dateOf(day) < ward.period.start) return 0
      const ways = staffings.get(day) ?? bestStaffings(ward, presentOn(day), day)
      staffings.set(day, ways)
      return Math.min(...ways.map((way) => sum(way.map(({ row, shift }) => (among.includes(row) ? amount(shift) : 0)))))
    }
    const nights = (day: number): number => fewest(day, ({ night }) => (night ? 1 : 0))
    if (of === 'nights') return nights(days[0])
    if (of === 'hours') return fewest(days[0], (shift) => paidOn(ward, shift, days[0]))
    const nurses = days.map((day) => fewest(day, () => 1) + fewest(day - 1, ({ tail }) => (tail ? 1 : 0)))
    return Math.max(...nurses, of === 'weekends' && ward.weekend.nightBefore ? nights(days[0] - 1) : 0)
  }
}

/** For each occasion of the period, each nurse's part before the past is made up. */
function partsByOccasion(of: Shared, { rows, binds }: Context, there: IsThere): number[][] {
  const { ward, wholePeriod } = rows[0]
  const sizers = rows.map((row) => sizeIn(wholePeriod, row, of, rows))
  return occasionsIn(ward, of, wholePeriod).map((days) => {
    const sizes = sizers.map((sizeOn) => sizeOn(days[0]))
    const pooled = rows.filter((row, place) => binds(row, days[0]) && sizes[place] > 0)
    const present = rows.filter((row) => days.every((day) => there(row, day)))
    const need = needOf(ward, of, days, (day) => present.filter((row) => there(row, day)))
    const sizesOf = (some: Row[]): number[] =>
      rows.map((row, place) => (some.includes(row) && present.includes(row) ? sizes[place] : 0))
    const most = largestPart(ward, of, days[0])
    const offTheTop = sum(
      present
        .filter((row) => of === 'nights' && worksOnlyNights(row, rows, days[0]))
        .map((row) => nightsOffTheTop(row, days[0])),
    )
    const ofAll = divide(Math.max(0, need(rows) - offTheTop), sizesOf(rows), most)
    const pool = sum(ofAll.filter((_, place) => pooled.includes(rows[place])))
    const cut = Math.min(pool, need(rows) - need(rows.filter((row) => !pooled.includes(row))))
    return divide(Math.max(cut, need(pooled)), sizesOf(pooled), most)
  })
}

function surpluses(of: Shared, { rule, rows }: Context, sharing: Row[]): number[] {
  const { ward } = rows[0]
  const periods = earlierPeriods(ward, rows).map(({ days }) => days)
  const before = rows.map((row) => row.beforePeriod())
  const byOccasion = periods.flatMap((period) => {
    const sizers = rows.map((row) => sizeIn(period, row, of, rows))
    const occasions = occasionsIn(ward, of, periods.flat()).filter(([day]) => period.includes(day))
    return occasions.map((days) => {
      const counted = sharing.filter(
        (row) => isFor(rule, row.nurse, days[0]) && (of !== 'nights' || !worksOnlyNights(row, rows, days[0])),
      )
      const present = counted.filter((row) => days.every((day) => isThere(row, day)))
      const done = rows.map((row, place) =>
        (of === 'hours' ? present : counted).includes(row) ? worked(before[place], of, days[0]) : 0,
      )
      const sizes = rows.map((row, place) => (present.includes(row) ? sizers[place](days[0]) : 0))
      const parts = divide(sum(done), sizes, largestPart(ward, of, days[0]))
      return done.map((amount, place) => amount - parts[place])
    })
  })
  return rows.map((_, place) => sum(byOccasion.map((amounts) => amounts[place])))
}

const boundDays = (row: Row, { binds }: Context): number[] => row.period.filter((day) => binds(row, day))

/** Each nurse's share with the past made up, or undefined for a nurse who has none. */
function shares(of: Shared, rows: Row[], context: Context, there: IsThere): (number | undefined)[] {
  const { ward, wholePeriod } = rows[0]
  const parts = partsByOccasion(of, context, there)
  const totals = rows.map((_, place) => sum(parts.map((each) => each[place])))
  const surplus = surpluses(
    of,
    context,
    rows.filter((_, place) => totals[place] > SLACK),
  ).map((amount, place) => (amount * boundDays(rows[place], context).length) / rows[place].period.length)
  const limit = of === 'hours' ? 0.1 : 1
  const madeUp = occasionsIn(ward, of, wholePeriod).map(([day], occasion) => {
    const moved = (sign: number): number[] =>
      parts[occasion].map(
        (part, place) => part && part * Math.min(limit, Math.max(0, sign * surplus[place]) / totals[place]),
      )
    const cuts = moved(1)
    const rises = moved(-1).map((rise, place) => Math.min(rise, largestPart(ward, of, day) - parts[occasion][place]))
    const both = Math.min(sum(cuts), sum(rises))
    return parts[occasion].map((part, place) =>
      both > 0 ? part - (cuts[place] * both) / sum(cuts) + (rises[place] * both) / sum(rises) : part,
    )
  })
  return totals.map((total, place) => (total > SLACK ? sum(madeUp.map((each) => each[place])) : undefined))
}

const lostWork = (row: Row): boolean =>
  row.period.some((day) => wasReplaced(row, day) && isOneOf(row.ward, row.cell(day)?.insteadOf, ['@work']))

/** The least and the most of each nurse, had nobody been sick, with what was lost handed on. */
function beforeSickness(of: Shared, rows: Row[], context: Context): { least: number; most: number }[] {
  const { ward, wholePeriod } = rows[0]
  const planned = shares(of, rows, context, (row, day) => isThere(row, day) || (wasReplaced(row, day) && lostWork(row)))
  const ranges = planned.map((share = 0) => ({ least: share, most: share }))
  const replaced = rows.map((row) =>
    row.changed((day) => (row.touches(day) ? row.cell(day)?.insteadOf : undefined) ?? ''),
  )
  for (const days of occasionsIn(ward, of, wholePeriod)) {
    const lost = rows.filter((_, place) => worked(replaced[place], of, days[0]) > 0)
    const sizes = rows.map((row) =>
      context.binds(row, days[0]) && days.every((day) => isThere(row, day))
        ? sizeIn(wholePeriod, row, of, rows)(days[0])
        : 0,
    )
    for (const row of lost) ranges[rows.indexOf(row)].least--
    for (const [place, part] of divide(lost.length, sizes, 1).entries()) ranges[place].most += part
  }
  return ranges
}

const reckonings = new WeakMap<Context, ({ least: number; most: number } | undefined)[]>()

function rangeOf(row: Row, of: Shared, context: Context): { least: number; most: number } | undefined {
  const { rows } = context
  if (!reckonings.has(context)) {
    const hasSickCall = of !== 'hours' && rows.some(lostWork)
    const second = hasSickCall ? beforeSickness(of, rows, context) : undefined
    const ranges = shares(of, rows, context, isThere).map((share, place) => {
      if (share === undefined) return undefined
      return {
        least: Math.min(share, second?.[place].least ?? share),
        most: Math.max(share, second?.[place].most ?? share),
      }
    })
    reckonings.set(context, ranges)
  }
  return reckonings.get(context)?.[rows.indexOf(row)]
}

export const evenShare: Judge<'even-share'> = (row, { of, margin }, context) => {
  const range = rangeOf(row, of, context)
  if (!range) return []
  const { ward } = row
  const days = boundDays(row, context)
  const done = sum(occasionsIn(ward, of, days).map(([day]) => worked(row, of, day)))
  if (of !== 'hours') return outside(done, done, { least: down(range.least) - margin, most: up(range.most) + margin })
  const lengths = row.wholePeriod.flatMap((day) => handedOut(ward, day).map((shift) => usualPaid(ward, shift, day)))
  const step = lengths.reduce(gcd, 0) || 1
  const away = sum(days.map((day) => paidAway(row, day) + overtime(row, day)))
  const least = down(down(range.least, step) + away, 60) - 60 * margin
  const most = up(up(range.most, step) + away, 60) + 60 * margin
  return outside(done, done, { least, most }).map((minutes) => Math.ceil(minutes / 60))
}
