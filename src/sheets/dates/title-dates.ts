// The months, years and dates that a title or a name speaks of.
import type { Text } from '../../messages/message'
import { monthNamed } from './month-and-weekday-names'
import { fullYear, plainText } from './plain-text'

export interface Mention {
  readonly year?: number
  readonly month: number
  readonly day?: number
}

/** What one source says. A date such as 1/2/2027 is mentioned in both its readings. */
export interface DateSource {
  /** "the title", "the sheet’s name", "the file’s name". */
  readonly name: Text
  readonly mentions: readonly Mention[]
  readonly years: readonly number[]
}

const YEAR = String.raw`(?:19[89]\d|20\d\d)`
const LONGEST_TITLE = 300

type Reader = readonly [RegExp, (...parts: string[]) => Mention[]]

const optional = (part?: string): number | undefined => (part ? Number(part) : undefined)
const mention = (year: string | undefined, month: string | number, day?: string): Mention => ({
  year: year ? fullYear(Number(year)) : undefined,
  month: Number(month),
  day: optional(day),
})
const eitherOrder = (a: string, b: string, year?: string): Mention[] => [mention(year, b, a), mention(year, a, b)]

/** Each takes what it reads out of the text, so that the later ones do not read it again. */
const NUMERIC: readonly Reader[] = [
  [
    /(?:(\d{2,4}) ?[年년]度? ?)?(\d{1,2}) ?[月월](?: ?(\d{1,2}) ?[日일])?/g,
    (year, month, day) => [mention(year, month, day)],
  ],
  [
    new RegExp(String.raw`(?<!\d)(${YEAR})[./_-]?(\d\d)[./_-]?(\d\d)(?!\d)`, 'g'),
    (year, month, day) => [mention(year, month, day)],
  ],
  [
    new RegExp(String.raw`(?<!\d)(${YEAR})[./-](\d\d?)[./-](\d\d?)(?!\d)`, 'g'),
    (year, month, day) => [mention(year, month, day)],
  ],
  [/(?<!\d)(\d\d?)[./-](\d\d?)[./-](\d{4}|\d\d)(?!\d)/g, eitherOrder],
  [/(?<![\d.])(\d\d?)\.(\d\d?)\.(?!\d)/g, (day, month) => [mention(undefined, month, day)]],
  [
    new RegExp(String.raw`(?<!\d)(${YEAR})(?:[./_-](\d\d?)|(\d\d))(?!\d)`, 'g'),
    (year, month, joined) => [mention(year, month ?? joined)],
  ],
  [new RegExp(String.raw`(?<!\d)(\d\d?)[./_-](${YEAR})(?!\d)`, 'g'), (month, year) => [mention(year, month)]],
]

const NAMED = new RegExp(
  String.raw`(?:(?<!\d)(\d\d?)(?:\.? |\.|-)?(?:de |of )?)?([\p{L}\p{M}]{2,})\.?(?:[ _-]?(\d\d?)(?![\d:]))?(?:,?[ _'’/-]*(?:de )?(${YEAR})(?!\d))?`,
  'gu',
)

export function dateSourceOf(name: Text, texts: readonly string[]): DateSource {
  const plain = texts.map((text) => plainText(text.slice(0, LONGEST_TITLE))).join(' ')
  const years = [...plain.matchAll(new RegExp(String.raw`(?<!\d)${YEAR}(?!\d)`, 'g'))].map(([year]) => Number(year))
  const found: { at: number; mention: Mention }[] = []
  let rest = plain
  for (const [pattern, read] of NUMERIC) {
    for (const { 0: whole, index, ...parts } of rest.matchAll(pattern)) {
      const mentions = read(parts[1], parts[2], parts[3]).filter(
        ({ month, day = 1 }) => month >= 1 && month <= 12 && day <= 31,
      )
      found.push(...mentions.map((one) => ({ at: index, mention: one })))
      if (mentions.length > 0) rest = rest.slice(0, index) + '#'.repeat(whole.length) + rest.slice(index + whole.length)
    }
  }
  found.push(...namedIn(rest, years.length > 0))
  const mentions = found.sort((a, b) => a.at - b.at).map((one) => one.mention)
  return { name, mentions, years: [...new Set([...years, ...mentions.flatMap(({ year }) => year ?? [])])] }
}

function namedIn(plain: string, hasYear: boolean): { at: number; mention: Mention }[] {
  const found: { at: number; mention: Mention; isBare: boolean }[] = []
  const pattern = new RegExp(NAMED)
  for (let match = pattern.exec(plain); match; match = pattern.exec(plain)) {
    const [whole, before, word, after, year] = match
    const named = monthNamed(word)
    // The number after a word that is no month may be the day of the next.
    if (!named) pattern.lastIndex = match.index + whole.indexOf(word) + word.length
    const isBare = !before && !after && !year
    if (!named || (named.isShort && isBare && word !== plain)) continue
    // With no other year, the number in "Feb 27" and "1 Feb 27" is one.
    const isYear =
      Boolean(after) && !year && (Boolean(before) || Number(after) > 31 || (!hasYear && Number(after) >= 20))
    const startsRange = /^ ?(-|–|—|\/|to|bis|tot|à|a) ?\p{L}/u.test(plain.slice(match.index + whole.length))
    const one = isYear ? mention(after, named.month, before) : mention(year, named.month, before ?? after)
    found.push({
      at: match.index,
      mention: { ...one, day: (one.day ?? 0) > 31 ? undefined : one.day },
      isBare: isBare && !startsRange,
    })
  }
  // Beside "February 2027", a bare "May" is more likely someone's name.
  return found.some(({ isBare }) => !isBare) ? found.filter(({ isBare }) => !isBare) : found
}
