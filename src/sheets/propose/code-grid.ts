// A sheet's cells as rows of codes, and the counts that every part of a proposal takes from them.
import { datesOf, type IsoDate } from '../../ward/calendar'
import { codeKey } from '../codes/guess-code'
import { spanOf, type SheetReading } from '../reading'

/** One code for each day; undefined where the sheet says nothing. */
export type CodeRow = readonly (string | undefined)[]

export interface CodeGrid {
  readonly dates: readonly IsoDate[]
  /** In the order of the nurses. */
  readonly rows: readonly CodeRow[]
}

/** So many days with nothing for anyone, at either end of a sheet, are days that were not planned. */
const UNPLANNED_DAYS = 4
const FEWEST_PAIRS = 4
const NEARLY_ALWAYS = 0.9

/** Each code in its commonest spelling. A blank is ''. */
export function codeGridOf(reading: SheetReading): CodeGrid {
  const { days, nurses, missingDays } = reading
  const dates = datesOf(spanOf(reading))
  const isUsed = dates.map((_, day) => nurses.some(({ cells }) => cells[day]))
  const [first, last] = [isUsed.indexOf(true), isUsed.lastIndexOf(true)]
  const isKnown = dates.map(
    (date, day) =>
      !missingDays.includes(date) &&
      !(day < first && first >= UNPLANNED_DAYS) &&
      !(day > last && days - 1 - last >= UNPLANNED_DAYS),
  )
  const rows = nurses.map(({ cells }) =>
    dates.map((_, day) => (isKnown[day] && cells.some(Boolean) ? cells[day].normalize('NFKC').trim() : undefined)),
  )
  const spellings = [...countsOf(rows.flat())].sort((a, b) => b[1] - a[1]).map(([code]) => code)
  const usual = new Map<string, string>()
  for (const alike of groupedByKey(spellings)) {
    const isTail = (code: string): boolean => alike.some((head) => isPair(rows, head, code))
    for (const code of alike) usual.set(code, isTail(code) ? code : (alike.find((one) => !isTail(one)) ?? code))
  }
  return { dates, rows: rows.map((row) => row.map((code) => code && usual.get(code))) }
}

function groupedByKey(codes: readonly string[]): string[][] {
  const groups = new Map<string, string[]>()
  for (const code of codes) groups.set(codeKey(code), [...(groups.get(codeKey(code)) ?? []), code])
  return [...groups.values()]
}

export function countsOf(codes: CodeRow): Map<string, number> {
  const counts = new Map<string, number>()
  for (const code of codes) if (code !== undefined) counts.set(code, (counts.get(code) ?? 0) + 1)
  return counts
}

/** What stands the day after `code`, or with -1 the day before. */
export function neighbours(rows: readonly CodeRow[], code: string, step: 1 | -1): string[] {
  return rows.flatMap((row) => row.flatMap((one, day) => (one === code ? (row[day + step] ?? []) : [])))
}

/** Whether the two come only together, one after the other. */
export function isPair(rows: readonly CodeRow[], head: string, tail: string): boolean {
  const isNearlyAll = (codes: readonly string[], code: string): boolean =>
    codes.filter((one) => one === code).length >= Math.max(FEWEST_PAIRS, NEARLY_ALWAYS * codes.length)
  return head !== tail && isNearlyAll(neighbours(rows, head, 1), tail) && isNearlyAll(neighbours(rows, tail, -1), head)
}

/** The length of each run of days that pass the test. */
export function runsOf(rows: readonly CodeRow[], isIn: (code: string) => boolean): number[] {
  return rows.flatMap((row) => {
    const marks = row.map((code) => (code !== undefined && isIn(code) ? 'x' : ' ')).join('')
    return (marks.match(/x+/g) ?? []).map((run) => run.length)
  })
}
