import { monthNamed } from '../dating/names'

const YEAR_OR_DATE = /^20\d\d(-\d\d){0,2}$/

/** A file's name, less the month and year at its end: the ward outlasts them. */
export function wardNameFrom(fileName: string): string {
  const words = fileName.split(/[\s_]+/)
  const last = words.findLastIndex(
    (word) => /[\p{L}\d]/u.test(word) && !YEAR_OR_DATE.test(word) && monthNamed(word)?.isShort !== false,
  )
  return last < 0 ? fileName : words.slice(0, last + 1).join(' ')
}
