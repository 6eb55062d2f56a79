// How the sheets that Wardroster writes are known again.
import { unmarked } from '../../formats/exports/direction'
import { keyOf } from '../../formats/text-keys'
import { codeFor } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import type { Book } from '../book'
import type { Reading } from '../reading'
import { namesDeadline, namesRequests } from '../vocabulary'

/** The sheet's name, and the texts above its first nurse. */
export function titlesOf({ sheets }: Book, { sheet, nurses }: Reading): string[] {
  const above = sheets[sheet].rows.slice(0, nurses.at(0)?.place.row).flat()
  return [sheets[sheet].name, ...new Set(above.map((cell) => unmarked(cell?.text ?? '')))]
}

/** By its title. A remark such as "Hand in requests by Friday" does not make a roster a request sheet. */
export function isRequestSheet(titles: readonly string[]): boolean {
  const isRemark = (title: string): boolean => namesDeadline(title) || /\brequests\b\D*\bto\b/i.test(title)
  return titles.some((title) => /^requests:/i.test(title) || (namesRequests(title) && !isRemark(title)))
}

/** On the wall, every kind of absence has one mark. */
export function isAbsentMark({ legend }: Reading, text: string): boolean {
  return /^Abs\**$/.test(text) || legend.some(({ code, meaning }) => code === text && keyOf(meaning) === 'absent')
}

/** The workbook has the ward's name in its title. The CSV file is bare, and has none but the ward's own letters. */
export function isOwnSheet(ward: Ward, reading: Reading, titles: readonly string[]): boolean {
  if (!titles.includes('Name')) return false
  const name = `${unmarked(ward.name.trim()) || 'Ward'}, `
  if (titles.some((title) => title.startsWith(`Requests: ${name}`))) return true
  if (titles.includes('Roster') && titles.some((title) => title.startsWith(name))) return true
  const isBare = reading.datePlaces.every(({ row, column }, day) => row === 0 && column === day + 1)
  const texts = [...new Set(reading.nurses.flatMap(({ cells }) => cells))]
  const isOwnLetter = (text: string): boolean =>
    text === '' || Boolean(codeFor(ward, text)) || isAbsentMark(reading, text)
  return isBare && titles.includes(reading.start) && texts.every(isOwnLetter)
}
