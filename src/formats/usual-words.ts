// What wards usually mean by a word or a letter.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { Times } from '../ward/clock'
import { SICK_WORDS } from '../ward/sick-words'
import { anyOf, keyOf } from './text-keys'

export interface Usual {
  readonly kind: 'off' | 'absence' | 'shift'
  /** For a code that is only a letter. */
  readonly name: Text
  readonly night?: true
  /** An absence that counts as a day worked. */
  readonly worked?: true
  /** The second cell of a night. */
  readonly endsNight?: true
  readonly times?: Times
  /** A pattern for words that leave little doubt. */
  readonly words: string
  /** Short forms, which mean other things in other wards. */
  readonly letters: string
}

/** The first that fits counts, so "rest day" and "study day" stand before "day". */
const USUAL: readonly Usual[] = [
  {
    kind: 'absence',
    name: msg`Sick`,
    words: SICK_WORDS,
    letters: 'sl s/l',
  },
  {
    kind: 'absence',
    name: msg`Study day`,
    worked: true,
    words:
      'study|training|course|scholing|cursus|studie\\p{L}*|fortbildung|schule|formation|formación|corso|研修|出張|교육',
    letters: 'sd st fb 研',
  },
  {
    kind: 'absence',
    name: msg`Leave`,
    words:
      'leave|holidays?|vacation|maternity|absent|\\p{L}*verlof|vakantie|\\p{L}*urlaub|congés?|vacances|vacaciones|f[eé]rie|férias|semester|loma|urlop|отпуск|有給|有休|年休|産休|育休|特休|休暇|年假|연차|휴가',
    letters: 'al a/l pto vac ml u ca cp 有 年',
  },
  {
    kind: 'off',
    name: msg`Day off`,
    words:
      'off|rest|free|sleep|\\p{L}*vrij|frei|repos|libre|descanso|riposo|libero|folga|ledig|fri|vapaa|wolne|выходной|休|例假|휴무|오프',
    letters: 'x o 0 r rd do d/o rh 公 ×',
  },
  { kind: 'shift', name: msg`End of night`, endsNight: true, words: '明|翌朝', letters: '' },
  {
    kind: 'shift',
    name: msg`Evening`,
    times: { start: '15:00', end: '23:00' },
    words:
      'late|evening|afternoon|laat|avond\\p{L}*|spät\\p{L}*|soir|après-midi|tarde|pomeriggio|kväll|kveld|aften|ilta|вечер|遅|準|小夜|이브닝',
    letters: 'pm',
  },
  {
    kind: 'shift',
    name: msg`Night`,
    night: true,
    times: { start: '23:00', end: '07:00' },
    words: 'nights?|nacht\\p{L}*|nuit|noche|notte|noite|natt?|yö|noc|ночь|夜|深|야간|나이트',
    letters: 'n nd ln н',
  },
  {
    kind: 'shift',
    name: msg`Early`,
    times: { start: '07:00', end: '15:00' },
    words: 'early|morning|vroege?|ochtend|früh\\p{L}*|matin|mañana|mattina|manhã|morgon|aamu|утро|早',
    letters: 'am',
  },
  {
    kind: 'shift',
    name: msg`Day`,
    times: { start: '08:00', end: '16:00' },
    words: 'days?|dag(dienst|vakt)?|tag(dienst)?|jour(née)?|d[ií]a|giorno|день|日|白|주간|데이',
    letters: 'd',
  },
]

const HOLDS_WORD = USUAL.map(({ words }) => anyOf(words))

export function byWord(text: string): Usual | undefined {
  return USUAL.find((_, at) => HOLDS_WORD[at](text))
}

export function byLetter(code: string): Usual | undefined {
  const key = keyOf(code)
  if (/^[\p{Pd}−ー./_]+$/u.test(key)) return byWord('off')
  return USUAL.find(({ letters }) => letters !== '' && letters.split(' ').includes(key))
}

export const SHIFT_NAMES = {
  early: msg`Early`,
  late: msg`Late`,
  day: msg`Day`,
  morning: msg`Morning`,
  afternoon: msg`Afternoon`,
  evening: msg`Evening`,
  night: msg`Night`,
}
type ShiftWord = keyof typeof SHIFT_NAMES

/** Letters that mean little alone, and much when a sheet has all of a set. */
const LETTER_SETS: readonly Readonly<Record<string, ShiftWord>>[] = [
  { e: 'early', l: 'late' },
  { d: 'day', e: 'evening', n: 'night' },
  { m: 'morning', e: 'evening', n: 'night' },
  { f: 'early', s: 'late' },
  { m: 'morning', a: 'afternoon' },
  { m: 'morning', t: 'afternoon', n: 'night' },
  { m: 'morning', p: 'afternoon', n: 'night' },
]

export function wordAmong(code: string, codes: readonly string[]): ShiftWord | undefined {
  const keys = new Set(codes.map(keyOf))
  const set = LETTER_SETS.find((names) => Object.keys(names).every((letter) => keys.has(letter)))
  return set && new Map(Object.entries(set)).get(keyOf(code))
}
