// Which column beside the days holds the names.
import { keyOf } from '../../formats/text-keys'
import { textAt, widthOf, type Sheet } from '../book'
import { dateIn } from '../dates/date-parser'
import { isWeekdayName } from '../dates/month-and-weekday-names'
import { isGivenNameHeading, isNameHeading, isSurnameHeading } from '../vocabulary'

export interface NameColumn {
  /** Two, from left to right, where given names and surnames stand apart. */
  readonly columns: readonly number[]
  /** From 0 to 1: how much it looks like names. */
  readonly quality: number
}

/** A name's length in Latin letters; a Chinese, Japanese or Korean character counts for three. */
export function nameLength(text: string): number {
  return text.length + 2 * (text.match(/[\u3040-\u9FFF\uAC00-\uD7A3]/g)?.length ?? 0)
}

export function nameLikeness(text: string): number {
  if (text === '') return 0
  if (!/\p{L}/u.test(text) || text.includes('@') || dateIn({ text }, 'dmy')) return 0.1
  const length = nameLength(text)
  if (length > 50 || (length <= 9 && isWeekdayName(text))) return 0.2
  return (0.3 + 0.07 * Math.min(length, 10)) * (/\d/.test(text) ? 0.7 : 1)
}

export function nameColumnOf(
  sheet: Sheet,
  rows: readonly number[],
  headingRows: readonly number[],
  dayColumns: readonly number[],
): NameColumn | undefined {
  const heads = (column: number, test: (text: string) => boolean): boolean =>
    headingRows.some(
      (row) =>
        !sheet.rows[row]?.[column - 1]?.merged &&
        textAt(sheet, row, column).length < 25 &&
        test(textAt(sheet, row, column)),
    )
  const others = [...Array(widthOf(sheet)).keys()].filter((column) => !dayColumns.includes(column))
  const rated = others.map((column) => {
    const texts = rows.map((row) => textAt(sheet, row, column)).filter(Boolean)
    const distinct = [...new Map(texts.map((text) => [keyOf(text), text])).values()]
    const likeness = distinct.reduce((sum, text) => sum + nameLikeness(text), 0)
    const isHeaded = heads(column, isNameHeading) || heads(column, isSurnameHeading)
    const side = column < dayColumns[0] ? 1 : 0.6
    const merit = (likeness + (isHeaded ? 0.6 * distinct.length : 0)) * side
    return { column, merit, quality: isHeaded ? 1 : likeness / (distinct.length || 1) }
  })
  const best = rated
    .filter(({ merit }) => merit > 0)
    .sort((a, b) => b.merit - a.merit)
    .at(0)
  if (!best) return undefined

  const given = others.find((column) => heads(column, isGivenNameHeading))
  const surname = [-1, 1]
    .map((side) => (given ?? NaN) + side)
    .find((column) => heads(column, isSurnameHeading) || heads(column, isNameHeading))
  if (given === undefined || surname === undefined) return { columns: [best.column], quality: best.quality }
  return { columns: [given, surname].sort((a, b) => a - b), quality: 1 }
}

export function nameAt(sheet: Sheet, row: number, { columns }: NameColumn): string {
  const parts = columns.filter(
    (column, at) => at === 0 || !sheet.rows[row]?.[column]?.merged || sheet.rows[row]?.[columns[0]]?.merged,
  )
  return parts
    .map((column) => textAt(sheet, row, column))
    .filter(Boolean)
    .join(' ')
}
