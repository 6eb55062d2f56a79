// The answer as the planner would write it to the nurse who asked. It has no penalty and no word of the editor's, and it
// names no colleague: why one is away, and what one has asked for or cannot do, is private.
import { msg, plural } from '@lingui/core/macro'
import { dateText, type Text } from '../../messages/message'
import { askedText, dayText, nurseText } from '../../rules/phrases'
import { ruleSentence } from '../../rules/rule-text'
import { cellAt } from '../../ward/cells'
import { DAY_OFF, FREE } from '../../ward/days'
import type { Rule, Ward } from '../../ward/schema'
import { ClashWriter } from '../conflicts/clash-writer'
import { ofKind, type Clause } from '../conflicts/clauses'
import type { RemainingPlan } from '../conflicts/remaining-plan'
import type { Granted } from './granted'
import type { NurseWish } from './wish'

/** "You asked for the day off on Wed 10 Feb." */
export function askedSentence(ward: Ward, { date, until = date, wants, days }: NurseWish): Text {
  const dates = dateText(date, until)
  const isTimeOff = days.length === 1 && (days[0] === FREE || days[0] === DAY_OFF)
  if (isTimeOff && wants === 'not') return msg`You asked to work on ${dates}.`
  if (isTimeOff && until !== date) return msg`You asked to be off on ${dates}.`
  const what = askedText(ward, days)
  return wants === 'this' ? msg`You asked for ${what} on ${dates}.` : msg`You asked not to have ${what} on ${dates}.`
}

export function costSentences({ changes, payers }: Granted, asker: string): Text[] {
  if (changes.length === 0) return [msg`The roster gives you that.`]
  const others = new Set(changes.map(({ nurse }) => nurse).filter((nurse) => nurse !== asker)).size
  const paying = payers.filter(({ nurse }) => nurse !== null && nurse !== asker)
  const refused = paying.filter(({ losesRequest }) => losesRequest).length
  const worseOff = paying.length - refused
  return [
    payers.length > 0 && msg`I am sorry, I have to say no.`,
    others > 0
      ? msg`The way that I found would change the shifts of ${{ colleagues: colleagueCount(others) }}.`
      : msg`It can be done without changing the shifts of any colleague.`,
    refused > 0 && msg`${{ colleagues: colleagueCount(refused) }} would lose a request that has been granted.`,
    worseOff > 0 && msg`${{ colleagues: colleagueCount(worseOff) }} would get a worse roster.`,
    payers.some(({ nurse }) => nurse === asker) && msg`The rest of your own roster would be worse.`,
    payers.some(({ nurse }) => nurse === null) && msg`The staffing of the ward would be worse.`,
  ].filter((sentence) => sentence !== false)
}

/** Why these clauses forbid it. */
export function obstacleSentences(plan: RemainingPlan, clauses: readonly Clause[], asker: string): Text[] {
  const { ward, dates } = plan.periodIndex
  const writer = new ClashWriter(plan)
  const isOwn = (clause: Clause): boolean => 'nurse' in clause && clause.nurse === asker
  const own = clauses.filter(isOwn)
  const rules = ward.rules.filter(({ id }) => ofKind(clauses, 'rule').some(({ rule }) => rule === id))
  const isPrivate = rules.map(({ who, fields }) => (who && 'nurse' in who && who.nurse !== asker) || 'nurses' in fields)
  const ofOthers = clauses.filter((clause) => !isOwn(clause))
  const busy = [...ofKind(ofOthers, 'lock'), ...ofKind(ofOthers, 'promise')]
  const colleagues = colleagueCount(new Set(busy.map(({ nurse }) => nurse)).size)
  const sentences = [
    ...writer.parts(ofKind(clauses, 'cover')),
    ...rules
      .filter((_, at) => !isPrivate[at])
      .map((rule) => msg`This rule has to be kept: “${{ rule: sentenceOf(ward, rule) }}”.`),
    ...ofKind(own, 'lock').map(({ day }) => {
      const held = dayText(ward, [cellAt(ward, asker, dates[day]).code ?? DAY_OFF])
      return msg`You have ${held} on ${{ date: writer.days([day]) }}, and that is fixed.`
    }),
    ...ofKind(own, 'promise').map(
      ({ day }) => msg`It clashes with what you were promised for ${{ date: writer.days([day]) }}.`,
    ),
    ...ofKind(own, 'own').map(({ rule }) =>
      rule === '@cannot-work'
        ? msg`You are listed as not working ${{ shifts: writer.barred(asker) }}.`
        : msg`You work a fixed rotation.`,
    ),
    ofKind(own, 'history').length > 0 && msg`The shifts that you have before or after these weeks count too.`,
    busy.length > 0 && msg`${colleagues} cannot step in on ${{ dates: writer.days(busy.map(({ day }) => day)) }}.`,
    (isPrivate.includes(true) || ofKind(ofOthers, 'own').length > 0) &&
      msg`What has been agreed with colleagues limits who can step in.`,
  ]
  return sentences.filter((sentence) => sentence !== false)
}

/** Without the colleagues whom it leaves out. */
function sentenceOf(ward: Ward, rule: Rule): Text {
  return ruleSentence(
    ward,
    { ...rule, except: rule.except?.groups && { groups: rule.except.groups } },
    subjectOf(ward, rule),
  )
}

/** The editor shows beside a rule whom it is for. A reply has to say so in the sentence. */
function subjectOf(ward: Ward, { who }: Rule): Text | undefined {
  if (who && 'nurse' in who) return nurseText(ward, [who.nurse])
  const group = ward.groups.find(({ id }) => id === who?.group)
  return group && msg`each nurse in “${{ group: group.name }}”`
}

function colleagueCount(count: number): Text {
  return msg`${plural(count, { one: '# colleague', other: '# colleagues' })}`
}
