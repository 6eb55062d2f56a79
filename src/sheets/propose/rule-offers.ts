// Holds each candidate rule against the sheet, and against the same sheet with every nurse's days shuffled.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { reportOn } from '../../planning/report'
import { numbered } from '../../rules/rule'
import { ruleSentence } from '../../rules/rule-text'
import { mean } from '../../ward/arithmetic'
import { datesOf } from '../../ward/calendar'
import { cellAt, isOnStaff, readRoster, type CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import { STRONG, type CandidateRule } from './candidate-rules'
import type { Offer } from './offer'

/** What chance breaks this often goes unbroken by luck about once in 50 sheets. */
const BEYOND_CHANCE = 4
/** The same for runs that all stopped at one length, where the count is a surer one. */
const STOPPED_RUNS = 3
/** With exceptions, chance must have made this many times more. */
const RARER = 8
/** Shuffles are repeated until about so many cells are judged, and a large ward is judged by its first nurses. */
const [CELLS_TO_JUDGE, MOST_SHUFFLES] = [1500, 8]

/** `ward` is open at the sheet's own days. */
export function ruleOffers(ward: Ward, candidates: readonly CandidateRule[]): Offer[] {
  const trial = { ...ward, cover: [], rules: numbered(candidates.map(({ rule }) => rule)) }
  const breaches = breachesIn(trial)
  const shuffled = shuffledBreaches({ ...trial, rules: trial.rules.filter((_, at) => !candidates[at].isUsual) })
  const hasGaps = ward.nurses.some((nurse) => {
    const dates = datesOf(ward.period).filter((date) => isOnStaff(nurse, date))
    return ![0, dates.length].includes(dates.filter((date) => cellAt(ward, nurse.id, date).code !== undefined).length)
  })
  const offers = candidates.flatMap(({ topic, rule, kept, byChance = 0, isUsual }, at): Offer[] => {
    const { id } = trial.rules[at]
    const broken = breaches.get(id) ?? 0
    const chance = mean(shuffled.map((counts) => counts.get(id) ?? 0))
    const isEvident = chance >= Math.max(BEYOND_CHANCE, RARER * broken) || byChance >= STOPPED_RUNS
    if (!isEvident && !isUsual) return []
    const isUntold = hasGaps && broken === 0 && !isEvident
    return [
      {
        key: topic,
        sentence: ruleSentence(ward, rule),
        evidence: isUntold ? msg`The sheet has gaps, so it cannot tell.` : evidenceText(kept, broken, isEvident),
        isEvident,
        isTicked: true,
        rule: broken > 0 && rule.weight === 'must' ? { ...rule, weight: STRONG } : rule,
      },
    ]
  })
  return offers.filter(({ key }, at) => offers.findIndex((first) => first.key === key) === at)
}

function evidenceText(kept: Text, broken: number, isEvident: boolean): Text {
  if (broken === 0) return msg`${kept}.`
  return isEvident
    ? msg`${kept}, with ${plural(broken, { one: '# exception', other: '# exceptions' })}.`
    : msg`Your sheet misses this ${plural(broken, { one: 'once', other: '# times' })}.`
}

/** By rule. The report takes a day about which the sheet says nothing for a day off, so what touches one is left out. */
function breachesIn(ward: Ward, roster?: CodeRoster): Map<string, number> {
  const counts = new Map<string, number>()
  const dates = new Set(datesOf(ward.period))
  for (const { rule, cells } of reportOn(ward, { roster }).violations) {
    const isKnown = cells.every(({ nurse, date }) => !dates.has(date) || cellAt(ward, nurse, date).code !== undefined)
    if (isKnown) counts.set(rule, (counts.get(rule) ?? 0) + 1)
  }
  return counts
}

function shuffledBreaches(whole: Ward): Map<string, number>[] {
  const days = datesOf(whole.period).length
  const ward = { ...whole, nurses: whole.nurses.slice(0, Math.ceil(CELLS_TO_JUDGE / days)) }
  const rows = Object.entries(readRoster(ward))
  // Park and Miller's generator from a fixed seed, so that one sheet always gives one proposal.
  let state = 20_011
  const random = (): number => (state = (state * 48_271) % 2_147_483_647)
  const shuffle = (codes: readonly string[]): string[] =>
    piecesOf(ward, codes)
      .map((piece) => ({ piece, place: random() }))
      .sort((a, b) => a.place - b.place)
      .flatMap(({ piece }) => piece)
  const rounds = Math.min(MOST_SHUFFLES, Math.ceil(CELLS_TO_JUDGE / (rows.length * days)))
  return Array.from({ length: rounds }, () =>
    breachesIn(ward, Object.fromEntries(rows.map(([nurse, codes]) => [nurse, shuffle(codes)]))),
  )
}

/** A shift that takes two cells moves whole. */
function piecesOf({ shifts }: Ward, codes: readonly string[]): string[][] {
  const pieces: string[][] = []
  for (const [day, code] of codes.entries()) {
    const isTail = shifts.some((head) => head.tail === code && head.code === codes[day - 1])
    if (isTail) pieces[pieces.length - 1].push(code)
    else pieces.push([code])
  }
  return pieces
}
