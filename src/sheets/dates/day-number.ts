import { LIMITS } from '../../ward/schema'
import type { SheetCell } from '../book'
import { isWeekdayName } from './month-and-weekday-names'
import type { PartialDate } from './partial-date'
import { plainText } from './plain-text'

/** A day alone, perhaps with its weekday: "7", "7th", "Sun 7", "7日(日)". */
export function dayNumber({ text }: SheetCell): PartialDate | undefined {
  const [, before, number, after] = /^(\D*)(\d{1,3})(?:[.,]0+$)?(?![月월])[日일号.]?(\D*)$/.exec(plainText(text)) ?? []
  const day = Number(number)
  if (!(day >= 1 && day <= LIMITS.days)) return undefined
  const word = (before + after).replaceAll(/[\s/-]+/g, ' ').trim()
  if (word === '' || /^(day|tag|dag|jour|d[ií]a)$/.test(word)) return { day }
  return isWeekdayName(word) ? { day, word } : undefined
}
