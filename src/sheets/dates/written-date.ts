import type { SheetCell } from '../book'
import type { DateOrder } from '../reading'
import { isWeekdayName, monthNamed } from './month-and-weekday-names'
import { isPossible, type PartialDate } from './partial-date'
import { fullYear, plainText } from './plain-text'

const TIME_OF_DAY = /[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?(z|[ap]m|[+-]\d\d:?\d\d)?$/
const FILLERS = new Set(['de', 'del', 'of', 'the', 'г', 'r'])

/** A date as text, with at least a day and a month: "1-Feb", "Mo 01.02.", "2027年2月1日", "2/1/27". */
export function writtenDate({ text }: SheetCell, order: DateOrder): PartialDate | undefined {
  const plain = plainText(text).replace(TIME_OF_DAY, '')
  const date = /\d:\d/.test(plain) ? undefined : (eastAsian(plain) ?? western(plain, order))
  return date && isPossible(date) ? date : undefined
}

function eastAsian(plain: string): PartialDate | undefined {
  const [, year, month, day, word] =
    /^(?:(\d{2,4}) ?[年년] ?)?(\d{1,2}) ?[月월] ?(\d{1,2}) ?[日일号]?(\D*)$/.exec(plain) ?? []
  return day
    ? { year: year ? fullYear(Number(year)) : undefined, month: Number(month), day: Number(day), word }
    : undefined
}

function western(plain: string, order: DateOrder): PartialDate | undefined {
  const digits = plain.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').match(/\d+/g) ?? []
  const numbers = digits.map(Number)
  const words = (plain.match(/[\p{L}\p{M}]+(?:-feira)?/gu) ?? []).filter((word) => !FILLERS.has(word))
  // In "mar. 2 mars" and "mar 2/2" the first word is a Tuesday.
  const isAllNumbers = /\d[./-]\d/.test(plain) && words.every(isWeekdayName)
  const monthAt = isAllNumbers ? -1 : words.findLastIndex((word) => monthNamed(word))
  const others = words.filter((_, index) => index !== monthAt)
  if (others.length > 1 || !others.every(isWeekdayName)) return undefined
  const [word] = others

  if (monthAt >= 0) {
    if (numbers.length === 0 || numbers.length > 2) return undefined
    const [day, year] = numbers[0] > 31 ? [numbers[1], numbers[0]] : numbers
    return {
      year: year === undefined ? undefined : fullYear(year),
      month: monthNamed(words[monthAt])?.month,
      day,
      word,
    }
  }
  const [a, b, c] = numbers
  if (numbers.length === 2) return order === 'dmy' ? { month: b, day: a, word } : { month: a, day: b, word }
  if (numbers.length !== 3) return undefined
  if (digits[0]?.length === 4 || (order === 'ymd' && digits[2].length <= 2))
    return { year: fullYear(a), month: b, day: c, word }
  return order === 'dmy' ? { year: fullYear(c), month: b, day: a, word } : { year: fullYear(c), month: a, day: b, word }
}
