import { monthNamed } from '../dates/month-and-weekday-names'
import { namesWard } from '../vocabulary'

const YEAR_OR_DATE = /^20\d\d(-\d\d){0,2}$/
/** What the sheet is, as against whose it is. */
const ROSTER_WORDS =
  /(?<!\S)(?:(?:(?:duty|staff|shift) )?(?:roster|rota|schedule)(?: for)?|off[- ]duty|dienstplan|(?:dienst)?rooster|planning|cuadrante|(?:book|sheet)\d+)(?![^\s:,])/giu
const LONGEST_TITLE = 60

/** From the file's name, or where that says only what the sheet is and when, from a title that names a ward. */
export function wardNameFrom(fileName: string, titles: readonly string[] = []): string {
  const naming = titles.filter((title) => title.length <= LONGEST_TITLE && namesWard(title)).map(lastingPart)
  // "Ward" alone heads a column.
  return lastingPart(fileName) || (naming.find((name) => /[\s\d]|\P{ASCII}/u.test(name)) ?? fileName)
}

/** Less the words for a roster, and the month and year at its end: the ward outlasts them. */
function lastingPart(title: string): string {
  const words = title.replaceAll('_', ' ').replaceAll(ROSTER_WORDS, '').split(/\s+/)
  const isWord = (word: string): boolean => /[\p{L}\d]/u.test(word)
  const last = words.findLastIndex(
    (word) => isWord(word) && !YEAR_OR_DATE.test(word) && monthNamed(word)?.isShort !== false,
  )
  return words
    .slice(words.findIndex(isWord), last + 1)
    .join(' ')
    .replace(/[,:]$/, '')
}
