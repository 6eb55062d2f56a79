// The problem of closing a sick call's gap: nothing may get worse, and only the gap has to get better.
import type { Plan } from '../../planning/plan'
import { excused, widenedTo } from '../../problem/excuses'
import { isMust, type Bound, type Bounds, type CoverLimit, type RowLimit } from '../../problem/limits'
import type { NurseProblem, Problem } from '../../problem/problem'
import { coverTotal, scoreRow } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { isOpen } from '../fixes/changes'
import { limitsOfGap } from './gap'
import type { SickCall } from './sickness'

/**
 * In changed cells, what a head is worth where a student must have a mentor, where cover is required and where it is
 * only preferred. They are finite, so that the prover can show a repair to be the best even when a shift stays open.
 */
type HeadWeights = Readonly<Record<'mentor' | 'required' | 'preferred', number>>

const LEAST_WEIGHTS = { required: 200, preferred: 10 }

export interface RepairProblem {
  /** The musts, and a weight on each head short. The roster as it stands keeps every must of it. */
  readonly needs: Problem
  /** The ward's preferences, for each nurse and for the cover. */
  readonly wishes: { readonly rows: readonly (readonly RowLimit[])[]; readonly cover: readonly CoverLimit[] }
}

/**
 * A must that is broken already, by the planner's choice or by the sickness itself, may stay as broken as it is.
 * Otherwise a sick nurse would have to make up the days, and one call would rewrite a month that has other violations.
 */
export function repairProblem(plan: Plan, call: SickCall): RepairProblem {
  const { periodIndex, problem, roster } = plan
  const from = Math.max(periodIndex.dayOf(call.dates.start), periodIndex.dayOf(call.from ?? call.dates.start))
  const nurses = problem.nurses.map((nurse, index): NurseProblem => {
    const row = roster[index]
    const { broken } = scoreRow(nurse, row)
    return {
      ...nurse,
      limits: sidesOf(nurse.limits, isMust).map((limit) => (broken > 0 ? excused(nurse, row, limit) : limit)),
      choices: nurse.choices.map((open, day) =>
        day >= from && isOpen(plan, index, day) ? open : periodIndex.set([periodIndex.codeOf(row[day])]),
      ),
    }
  })
  const gap = limitsOfGap(plan, call)
  const weights = headWeights(problem.cover, gap)
  const cover = problem.cover.flatMap((limit) =>
    coverNeeds(limit, coverTotal(roster, limit.terms), gap.has(limit), weights),
  )
  const isWish = (bound?: Bound): boolean => bound !== undefined && !isMust(bound)
  return {
    needs: { ...problem, nurses, cover },
    wishes: {
      rows: problem.nurses.map(({ limits }) => sidesOf(limits, isWish)),
      cover: sidesOf(problem.cover, isWish),
    },
  }
}

/** The preferences, each missed only by what a repair adds. No change is then made for an older violation. */
export function wishesBeyond({ needs, wishes }: RepairProblem, roster: Roster): RepairProblem['wishes'] {
  return {
    rows: wishes.rows.map((limits, index) => limits.map((limit) => excused(needs.nurses[index], roster[index], limit))),
    cover: wishes.cover.map((limit) => widenedTo(limit, coverTotal(roster, limit.terms))),
  }
}

/** The problem with its own weights multiplied, and the preferences beside them. */
export function withWishes(problem: Problem, scale: number, wishes: RepairProblem['wishes']): Problem {
  const heavier = (bound?: Bound): Bound | undefined =>
    bound && bound.weight !== 'must' ? { ...bound, weight: bound.weight * scale } : bound
  const scaled = <Limit extends Bounds>(limits: readonly Limit[]): Limit[] =>
    limits.map((limit) => ({ ...limit, least: heavier(limit.least), most: heavier(limit.most) }))
  return {
    ...problem,
    nurses: problem.nurses.map((nurse, index) => ({
      ...nurse,
      limits: [...scaled(nurse.limits), ...wishes.rows[index]],
    })),
    cover: [...scaled(problem.cover), ...wishes.cover],
  }
}

/** Each is worth more than all the heads of the next kind that could be won by giving it up. */
function headWeights(cover: readonly CoverLimit[], gap: ReadonlySet<CoverLimit>): HeadWeights {
  const { preferred } = LEAST_WEIGHTS
  const wished = [...gap].filter(({ least }) => least && !isMust(least)).length
  const required = Math.max(LEAST_WEIGHTS.required, preferred * (wished + 1))
  const heads = cover.reduce((sum, { least }) => sum + (isMust(least) ? Math.max(0, least.amount) : 0), 0)
  return { mentor: required * (heads + 2), required, preferred }
}

function coverNeeds(limit: CoverLimit, total: number, isOfGap: boolean, weights: HeadWeights): CoverLimit[] {
  const reached = widenedTo(limit, total)
  // The sick nurse was one head. A preference that wants more was missed before the call.
  const restored = isMust(limit.least) ? limit.least : widenedTo(limit, total + 1).least
  const wanted = isOfGap ? restored : reached.least
  const weight = isMust(wanted) ? weights.required : weights.preferred
  const least = wanted && wanted.weight !== 0 ? { amount: wanted.amount, weight } : undefined
  const most = isMust(limit.most) ? reached.most : undefined
  const needs = (least ?? most) ? [{ ...limit, least, most }] : []
  if (!isOfGap || !limit.most || !most || most.amount === limit.most.amount) return needs
  return [...needs, { ...limit, least: undefined, most: { amount: limit.most.amount, weight: weights.mentor } }]
}

function sidesOf<Limit extends Bounds>(limits: readonly Limit[], isKept: (bound?: Bound) => boolean): Limit[] {
  return limits.flatMap((limit) => {
    const [least, most] = [limit.least, limit.most].map((bound) => (isKept(bound) ? bound : undefined))
    return (least ?? most) ? [{ ...limit, least, most }] : []
  })
}
