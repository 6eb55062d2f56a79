// How likely it is that two spellings name one person.

/** Letters that have no accent to take off. */
const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', ł: 'l', đ: 'd', ı: 'i' }

/** Its words, without case, accents, width or punctuation. */
export function wordsOf(name: string): string[] {
  const plain = name
    .toLowerCase()
    .normalize('NFKD')
    .replaceAll(/[\u0300-\u036F'’]/g, '')
    .replaceAll(/[ßøæœłđı]/g, (letter) => PLAIN[letter])
  return (
    plain
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  )
}

/** From 0, for two people, to 1, for the same words. */
export function likeness(one: readonly string[], other: readonly string[]): number {
  if (one.length === 0 || other.length === 0) return 0
  const [a, b] = [one.join(''), other.join('')]
  if (a === b) return 1
  if (one.toSorted().join('') === other.toSorted().join('')) return 0.95
  const [fewer, more] = one.length <= other.length ? [one, other] : [other, one]
  const paired = pairedWords(fewer, more)
  if (paired > 0) return paired * (fewer.length === more.length ? 0.9 : 0.7)
  if (isSlip(a, b) && a.length >= 8 && fewer.length < more.length) return 0.6
  const isInitials = fewer.length === 1 && more.length > 1 && fewer[0] === more.map((word) => word[0]).join('')
  return isInitials ? 0.3 : 0
}

/** Each of the fewer words needs a partner, and initials alone are not enough. */
function pairedWords(fewer: readonly string[], more: readonly string[]): number {
  let [left, free] = [[...fewer], [...more]]
  let score = 0
  const tests = [
    [1, (a: string, b: string): boolean => a === b],
    [0.8, isSlip],
    [0.6, (a: string, b: string): boolean => score > 0 && (isInitial(a, b) || isInitial(b, a))],
  ] as const
  for (const [worth, fits] of tests) {
    left = left.filter((word) => {
      const partner = free.findIndex((candidate) => fits(word, candidate))
      if (partner < 0) return true
      free = free.toSpliced(partner, 1)
      if (!/^[a-z]$/.test(word)) score += worth
      else if (score > 0) score += worth / 2
      return false
    })
  }
  return left.length === 0 ? score / fewer.length : 0
}

function isInitial(letter: string, word: string): boolean {
  return /^\p{L}$/u.test(letter) && word.startsWith(letter)
}

/** One letter wrong, missing or added, or two that changed places. "Nurse 12" is no slip for "Nurse 13". */
function isSlip(a: string, b: string): boolean {
  if (Math.max(a.length, b.length) < 4 || Math.abs(a.length - b.length) > 1 || /\d/.test(a + b)) return false
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB)
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2)
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || isSwap
}
