// How the sheets that Wardroster writes are known again.
import { unmarked } from '../../formats/exports/direction'
import { HEADINGS, requestsTitle, wordingsOf } from '../../formats/exports/headings'
import { keyOf } from '../../formats/text-keys'
import type { Text } from '../../messages/message'
import { codeFor } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import type { Book } from '../book'
import type { SheetReading } from '../reading'
import { namesDeadline, namesRequests } from '../vocabulary'

/** The sheet's name, and the texts above its first nurse. */
export function titlesOf({ sheets }: Book, { sheet, nurses }: SheetReading): string[] {
  const above = sheets[sheet].rows.slice(0, nurses.at(0)?.place.row).flat()
  return [sheets[sheet].name, ...new Set(above.map((cell) => unmarked(cell?.text ?? '')))]
}

/** By its title. A remark such as "Hand in requests by Friday" does not make a roster a request sheet. */
export function isRequestSheet(titles: readonly string[]): boolean {
  const isRemark = (title: string): boolean => namesDeadline(title) || /\brequests\b\D*\bto\b/i.test(title)
  return titles.some((title) => namesRequests(title) && !isRemark(title))
}

/** For each title of an exported request sheet, the ward and the period that it names. */
export function exportedRequestTitles(titles: readonly string[]): string[] {
  return wordingsOf(requestsTitle('\0')).flatMap((wording) => {
    const [before, after] = wording.split('\0').map((part) => part.trim())
    const own = titles.filter((title) => title.startsWith(before) && title.endsWith(after))
    return own.map((title) => title.slice(before.length, title.length - after.length).trim())
  })
}

/** In an exported roster, every kind of absence has one mark. */
export function isAbsentMark({ legend }: SheetReading, text: string): boolean {
  const isAbsent = (meaning: string): boolean => wordingsOf(HEADINGS.absent).map(keyOf).includes(keyOf(meaning))
  return /^Abs\**$/.test(text) || legend.some(({ code, meaning }) => code === text && isAbsent(meaning))
}

/** The workbook has the ward's name in its title. The CSV file is bare, and has none but the ward's own letters. */
export function isExportedSheet(ward: Ward, reading: SheetReading, titles: readonly string[]): boolean {
  const has = (heading: Text): boolean => wordingsOf(heading).some((words) => titles.includes(words))
  if (!has(HEADINGS.name)) return false
  const names = wordingsOf(unmarked(ward.name.trim()) || HEADINGS.unnamedWard)
  const isWards = (title: string): boolean => names.some((name) => title.startsWith(`${name}, `))
  if (exportedRequestTitles(titles).some(isWards) || (has(HEADINGS.roster) && titles.some(isWards))) return true
  const isBare = reading.datePlaces.every(({ row, column }, day) => row === 0 && column === day + 1)
  const texts = [...new Set(reading.nurses.flatMap(({ cells }) => cells))]
  const isOwnLetter = (text: string): boolean =>
    text === '' || Boolean(codeFor(ward, text)) || isAbsentMark(reading, text)
  return isBare && titles.includes(reading.start) && texts.every(isOwnLetter)
}
