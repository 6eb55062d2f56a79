// The answer as the planner would write it to the nurse who asked. It has no penalty and no word of the editor's, and it
// names no colleague: why one is away, and what one has asked for or cannot do, is private.
import { askedWords } from '../../planning/nurse-limits'
import { ruleSentence } from '../../rules/rule'
import { dateWords, dayWords, plural } from '../../rules/words'
import { cellAt } from '../../ward/cells'
import { DAY_OFF, FREE } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { ClashWords } from '../conflicts/clash-words'
import { only, type Clause } from '../conflicts/clauses'
import type { Remainder } from '../conflicts/remainder'
import type { Granted } from './granted'
import type { Wish } from './wish'

/** "You asked for the day off on Wed 10 Feb." */
export function askedSentence(ward: Ward, { date, until = date, wants, days }: Wish, locale?: string): string {
  const when = dateWords(date, until, locale)
  const isTimeOff = days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF)
  if (isTimeOff && wants === 'not') return `You asked to work on ${when}.`
  if (isTimeOff && until !== date) return `You asked to be off on ${when}.`
  const what = askedWords(ward, days)
  return wants === 'this' ? `You asked for ${what} on ${when}.` : `You asked not to have ${what} on ${when}.`
}

export function costSentences({ changes, payers }: Granted, asker: string): string[] {
  if (changes.length === 0) return ['The roster gives you that.']
  const others = new Set(changes.map(({ nurse }) => nurse).filter((nurse) => nurse !== asker)).size
  const colleagues = payers.filter(({ nurse }) => nurse !== null && nurse !== asker)
  const refused = colleagues.filter(({ losesRequest }) => losesRequest).length
  const worseOff = colleagues.length - refused
  return [
    others > 0
      ? `The way that I found would change the shifts of ${plural(others, 'colleague')}.`
      : 'It can be done without changing the shifts of any colleague.',
    refused > 0 && `${plural(refused, 'colleague')} would lose a request that has been granted.`,
    worseOff > 0 && `${plural(worseOff, 'colleague')} would get a worse roster.`,
    payers.some(({ nurse }) => nurse === asker) && 'The rest of your own roster would be worse.',
    payers.some(({ nurse }) => nurse === null) && 'The staffing of the ward would be worse.',
  ].filter((sentence) => sentence !== false)
}

/** Why these clauses forbid it. */
export function obstacleSentences(
  plan: Remainder,
  clauses: readonly Clause[],
  asker: string,
  locale?: string,
): string[] {
  const { ward, dates } = plan.periodIndex
  const words = new ClashWords(plan, locale)
  const isOwn = (clause: Clause): boolean => 'nurse' in clause && clause.nurse === asker
  const own = clauses.filter(isOwn)
  const rules = ward.rules.filter(({ id }) => only(clauses, 'rule').some(({ rule }) => rule === id))
  const isPrivate = rules.map(({ who, fields }) => (who && 'nurse' in who && who.nurse !== asker) || 'nurses' in fields)
  const ofOthers = clauses.filter((clause) => !isOwn(clause))
  const busy = [...only(ofOthers, 'lock'), ...only(ofOthers, 'promise')]
  const when = words.days(busy.map(({ day }) => day))
  const colleagues = new Set(busy.map(({ nurse }) => nurse)).size
  const sentences = [
    ...words.parts(only(clauses, 'cover')),
    ...rules
      .filter((_, at) => !isPrivate[at])
      .map((rule) => `This rule has to be kept: “${ruleSentence(ward, rule)}”.`),
    ...only(own, 'lock').map(({ day }) => {
      const held = dayWords(ward, [cellAt(ward, asker, dates[day]).code ?? DAY_OFF])
      return `You have ${held} on ${words.days([day])}, and that is fixed.`
    }),
    ...only(own, 'promise').map(({ day }) => `It clashes with what you were promised for ${words.days([day])}.`),
    ...only(own, 'own').map(({ rule }) =>
      rule === '@cannot-work'
        ? `You are listed as not working ${dayWords(ward, words.nurse(asker).cannotWork ?? [])}.`
        : 'You work a fixed rotation.',
    ),
    only(own, 'history').length > 0 && 'The shifts that you have before or after these weeks count too.',
    colleagues > 0 && `${plural(colleagues, 'colleague')} cannot step in on ${when}.`,
    (isPrivate.includes(true) || only(ofOthers, 'own').length > 0) &&
      'What has been agreed with colleagues limits who can step in.',
  ]
  return sentences.filter((sentence) => sentence !== false)
}
