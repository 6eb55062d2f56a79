// The cover that a sheet shows, by weekday.
import { mean } from '../../ward/arithmetic'
import { WEEK, weekdayOf, type Weekday } from '../../ward/calendar'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { daySets } from '../../ward/cover-edits'
import { offeredShifts } from '../../ward/letters'
import type { CoverLine, Need, Ward } from '../../ward/schema'
import type { CodeGrid } from './code-grid'

/** A shift that has its weekday's usual number on this share of days has a fixed number. */
const STEADY = 0.85
/** Among so many days, the highest and the lowest may be odd ones. */
const ROOM_FOR_ODD = 6
const [FRIDAY, SATURDAY, SUNDAY] = [4, 5, 6]

/** A shift that shows no need on any weekday gets no line. */
export function coverOf(ward: Ward, grid: CodeGrid): CoverLine[] {
  return offeredShifts(ward)
    .filter(({ kind }) => kind === 'shift')
    .flatMap(({ code }) => {
      const heads = headsByWeekday(grid, (one) => one === code)
      const weekdays = needsOf(heads, daySets(ward, 'weekend'))
      const isNeeded = weekdays.some(({ least }) => least) || mean(heads.flat()) >= 0.5
      return isNeeded ? [{ id: code, counts: { shifts: [code] }, weekdays, weights: { ...USUAL_COVER_WEIGHTS } }] : []
    })
}

/** Friday, where Fridays are plainly quieter than Sundays and than the rest of the week. */
export function weekendStart(ward: Ward, grid: CodeGrid): Weekday {
  const shifts = new Set(ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  const heads = headsByWeekday(grid, (code) => shifts.has(code))
  const others = [heads[SUNDAY], ...heads.slice(0, FRIDAY)].map(mean)
  const isQuiet = (day: Weekday): boolean =>
    heads[day].length > 2 && Math.max(...heads[day]) < 0.9 * Math.min(...others)
  return isQuiet(FRIDAY) && isQuiet(SATURDAY) ? FRIDAY : SATURDAY
}

function headsByWeekday({ dates, rows }: CodeGrid, counts: (code: string) => boolean): number[][] {
  const heads = Array.from({ length: WEEK }, (): number[] => [])
  for (const [day, date] of dates.entries()) {
    const codes = rows.flatMap((row) => row[day] ?? [])
    if (codes.length > 0) heads[weekdayOf(date)].push(codes.filter(counts).length)
  }
  return heads
}

function needsOf(heads: readonly number[][], sets: readonly Weekday[][]): Need[] {
  const alike = (weekday: Weekday): Weekday[] => sets.find((set) => set.includes(weekday)) ?? []
  const pooled = (weekdays: readonly Weekday[]): number[] => {
    const pool = weekdays.flatMap((one) => heads[one])
    return pool.length > 0 ? pool : heads.flat()
  }
  const usual = heads.map((own, weekday) => commonest(own, commonest(pooled(alike(weekday)), 0)))
  const asUsual = heads.flatMap((own, weekday) => own.map((count) => Number(count === usual[weekday])))
  if (mean(asUsual) >= STEADY) return usual.map((count) => ({ least: count, most: count }))

  // Four or five days are too few for a range, so like days are taken together, but for one that stands apart.
  const isApart = (weekday: Weekday): boolean => {
    const { least, most } = rangeOf(pooled(alike(weekday).filter((one) => one !== weekday)))
    const own = heads[weekday]
    return own.length > 2 && (own.every((count) => count < least) || own.every((count) => count > most))
  }
  return heads.map((own, weekday) =>
    rangeOf(isApart(weekday) ? own : pooled(alike(weekday).filter((one) => !isApart(one)))),
  )
}

/** `preferred` wins a tie. */
function commonest(counts: readonly number[], preferred: number): number {
  const times = (count: number): number => counts.filter((one) => one === count).length
  return counts.reduce((best, count) => (times(count) > times(best) ? count : best), preferred)
}

function rangeOf(counts: readonly number[]): Need & { least: number; most: number } {
  const sorted = counts.toSorted((a, b) => a - b)
  const odd = sorted.length >= ROOM_FOR_ODD ? 1 : 0
  const [least, most] = [sorted.at(odd) ?? 0, sorted.at(-1 - odd) ?? 0]
  // Within a wide range, the solver would as soon leave one shift at its least and crowd another.
  return { least, most, ...(most - least > 1 && { preferred: Math.max(1, sorted[sorted.length >> 1]) }) }
}
