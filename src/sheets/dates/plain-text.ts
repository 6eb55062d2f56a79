import { keyOf } from '../../formats/text-keys'

/** The year before the first of each era. */
const ERAS: readonly (readonly [RegExp, number])[] = [
  [/(?:令和|(?<![a-z])r(?=\d{1,2}[年./]))\s*(\d{1,2}|元)/g, 2018],
  [/(?:平成|(?<![a-z])h(?=\d{1,2}年))\s*(\d{1,2}|元)/g, 1988],
  [/(?:民國|民国)\s*(\d{2,3})/g, 1911],
  [/(?<!\d)(1[0-4]\d)(?=\s*年|[./-]\d{1,2}[./-]\d)/g, 1911],
  [/(?<!\d)(25[4-9]\d)(?!\d)/g, -543],
]

/** Where Arabic, Persian, Devanagari and Thai digits begin. */
const ZEROS = [0x660, 0x6f0, 0x966, 0xe50]
const HAN_DIGITS = '一二三四五六七八九十'

/** In lower case, with plain digits, years of the common era, and no "st" or "er" after a number. */
export function plainText(text: string): string {
  let plain = keyOf(text).replaceAll(/(?![0-9])\p{Nd}/gu, (digit) => {
    const zero = ZEROS.findLast((first) => first <= digit.charCodeAt(0)) ?? 0
    return String((digit.charCodeAt(0) - zero) % 10)
  })
  plain = plain.replaceAll(
    /(十?)([一二三四五六七八九十])月/g,
    (_, ten: string, unit: string) => `${(ten ? 10 : 0) + HAN_DIGITS.indexOf(unit) + 1}月`,
  )
  for (const [era, before] of ERAS)
    plain = plain.replaceAll(era, (_, year: string) => String(before + (Number(year) || 1)))
  return plain.replaceAll(/(?<=\d)(st|nd|rd|th|er|o)\b/g, '').replaceAll(/tháng\s*(\d{1,2})/g, '$1月')
}

export function fullYear(year: number): number {
  if (year >= 100) return year
  return year < 70 ? 2000 + year : 1900 + year
}
