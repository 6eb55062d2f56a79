// Holds the scorer, and the report that the planner reads, against the referee.
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { scoreRoster } from '../problem/scorer'
import { wardFault } from '../validation/ward-fault'
import type { Ward } from '../ward/schema'
import { halfNights } from './referee/cells'
import { referee } from './referee/referee'
import { Row } from './referee/row'
import { describeWard, shrink } from './referee/shrink'
import { Verdicts, type Verdict } from './referee/verdicts'

export interface Disagreement {
  rule: string
  text: string
}

function scored(ward: Ward): Verdicts {
  const verdicts = new Verdicts()
  const { problem, roster } = planOf(ward)
  const { rows, cover } = scoreRoster(problem, roster)
  for (const [place, { breaches }] of rows.entries()) {
    for (const breach of breaches) verdicts.add(breach.limit.rule, ward.nurses[place].id, breach)
  }
  for (const breach of cover) verdicts.add(breach.limit.rule, null, breach)
  return verdicts
}

/** A report tells which musts are broken, but not by how much. */
function reported(ward: Ward): Verdicts {
  const verdicts = new Verdicts()
  for (const { rule, nurse, hard, cost } of reportOn(ward).violations) {
    verdicts.add(rule, nurse, hard ? { broken: 1 } : { penalty: cost })
  }
  return verdicts
}

const inFull = ({ broken, unfilled, penalty }: Verdict): string =>
  `${broken} broken, ${unfilled} unfilled, penalty ${penalty.toFixed(2)}`

const inShort = ({ broken, unfilled, penalty }: Verdict): string =>
  `musts ${broken + unfilled > 0 ? 'broken' : 'kept'}, penalty ${penalty.toFixed(2)}`

/** To ask the report too takes twice as long. */
export function disagreements(ward: Ward, right = referee(ward), withReport = true): Disagreement[] {
  // The manual does not say how rules read half a night.
  const halved = ward.nurses.filter((nurse) => halfNights(new Row(ward, nurse)).length > 0).map(({ id }) => id)
  const isSpecified = ({ rule, nurse }: Verdict): boolean => {
    const readsAll = nurse === null || ward.rules.some(({ id, kind }) => id === rule && kind === 'even-share')
    return rule === '@two-cells' || (readsAll ? halved.length === 0 : !halved.includes(nurse))
  }
  const against = (name: string, given: Verdicts, say: (verdict: Verdict) => string): Disagreement[] =>
    [...right.all, ...given.all].filter(isSpecified).flatMap(({ rule, nurse }) => {
      const [ours, theirs] = [say(right.of(rule, nurse)), say(given.of(rule, nurse))]
      return ours === theirs ? [] : { rule, text: `${rule}, ${nurse ?? 'ward'}. Referee: ${ours}. ${name}: ${theirs}.` }
    })
  // Cells beyond a nurse's first or last day are no part of the problem, so only the report has them.
  const withScorer = against('Scorer', scored(ward), inFull).filter(({ rule }) => rule !== '@fixed')
  return withReport ? [...withScorer, ...against('Report', reported(ward), inShort)] : withScorer
}

/** The disagreement about a rule, on as little of the ward as shows it. */
export function shrunkCase(ward: Ward, rule: string): string {
  const about = (each: Ward): Disagreement | undefined => disagreements(each).find((found) => found.rule === rule)
  const least = shrink(ward, (each) => each.nurses.length > 0 && !wardFault(each) && about(each) !== undefined)
  return `${ward.name}: ${about(least)?.text}\n${describeWard(least)}`
}
