// Any problem as a compact 0/1 programme, as Murthy writes hers in "A Scheduling Model Incorporating Information on
// Daily Availability of Personnel". Musts are hard, so it has no solution when they cannot all hold.
import type { Bound, Bounds, Side, Window } from '../../problem/limits'
import type { NurseProblem, Problem } from '../../problem/problem'
import type { Roster, ValueSet } from '../../problem/values'
import { counterOf } from '../compile/counters'
import { reachOf, trimLimits } from '../compile/trim'
import { BROKEN } from '../cost'
import { LpText, ONE, type Sum } from './lp-text'

/** A sum with a constant, which can take only the values `base + k * unit` from `lowest` to `highest`. */
interface Quantity {
  readonly sum: Sum
  readonly base: number
  readonly unit: number
  readonly lowest: number
  readonly highest: number
}

/** It is 1 when the nurse holds the value on the day. All three count from 0. */
export function cellVariable(nurse: number, day: number, value: number): string {
  return `x_${nurse}_${day}_${value}`
}

/** The roster that a solution stands for. */
export function rosterOf({ nurses }: Problem, isSet: (variable: string) => boolean): Roster {
  return nurses.map(({ choices }, nurse) =>
    Uint8Array.from(
      choices,
      ({ members }, day) => members.find((value) => isSet(cellVariable(nurse, day, value))) ?? members[0],
    ),
  )
}

export function programmeOf(problem: Problem, comments: readonly string[] = []): string {
  const lp = new LpText()
  const holds = (nurse: number, day: number, set: ValueSet): Sum =>
    problem.nurses[nurse].choices[day].members
      .filter((value) => set.has[value])
      .map((value) => [1, cellVariable(nurse, day, value)])
  for (const [index, nurse] of problem.nurses.entries()) {
    for (const [day, { members }] of nurse.choices.entries()) {
      lp.require(
        members.map((value) => [1, lp.variable('binary', cellVariable(index, day, value))]),
        '=',
        1,
      )
    }
    writeRow(lp, nurse, (day, set) => holds(index, day, set))
  }
  for (const limit of problem.cover) {
    const cells = limit.terms.flatMap((term) => term.nurses.map((nurse) => ({ ...term, nurse })))
    const [past, open] = [cells.filter(({ day }) => day < 0), cells.filter(({ day }) => day >= 0)]
    const base = past.reduce(
      (all, { nurse, day, values, sign }) => all + sign * values.has[problem.nurses[nurse].outside(day)],
      0,
    )
    const sum = open.flatMap(({ nurse, day, values, sign }) => scaled(holds(nurse, day, values), sign))
    writeBounds(lp, limit, { sum, base, unit: 1, lowest: base - open.length, highest: base + open.length })
  }
  return lp.text(comments)
}

function scaled(sum: Sum, by: number): Sum {
  return sum.map(([factor, variable]) => [by * factor, variable])
}

function writeRow(lp: LpText, nurse: NurseProblem, holds: (day: number, set: ValueSet) => Sum): void {
  /** For each place where the window can fit, a sum for each of its days. */
  const placesOf = ({ sets, first, last, step }: Window): Sum[][] =>
    Array.from({ length: (last - first) / step + 1 }, (_, at) =>
      sets.map((set, offset) => holds(first + at * step + offset, set)),
    ).filter((days) => days.every((sum) => sum.length > 0))
  const fitOf = (days: readonly Sum[], isExact: boolean): Sum => {
    if (days.length === 1) return days[0]
    const fit = lp.variable('continuous')
    lp.require([...days.flat(), [-1, fit]], '<=', days.length - 1)
    if (isExact) for (const day of days) lp.require([...day, [-1, fit]], '>=', 0)
    return [[1, fit]]
  }

  const { bans, totals, constant } = trimLimits(nurse)
  if (constant >= BROKEN) lp.require([[1, ONE]], '=', 0)
  else lp.charge(constant, ONE)
  for (const ban of bans) {
    for (const days of placesOf(ban)) {
      if (ban.amount >= BROKEN) lp.require(days.flat(), '<=', days.length - 1)
      else for (const [, variable] of fitOf(days, false)) lp.charge(ban.amount, variable)
    }
  }
  for (const total of totals) {
    const { windows, base, least } = total
    const sum = windows.flatMap((window) =>
      placesOf(window).flatMap((days) => scaled(fitOf(days, least !== undefined || window.amount < 0), window.amount)),
    )
    const [lowest, highest] = reachOf(windows).map((reach) => base + reach)
    writeBounds(lp, total, { sum, base, unit: counterOf(total).unit, lowest, highest })
  }
}

function writeBounds(lp: LpText, bounds: Bounds, quantity: Quantity): void {
  for (const side of ['least', 'most'] as const) {
    const bound = bounds[side]
    if (bound && bound.weight !== 0) writeBound(lp, bound, side, quantity)
  }
}

function writeBound(lp: LpText, { amount, weight, charge, per }: Bound, side: Side, quantity: Quantity): void {
  // A least is a most on the sum with its sign turned.
  const sign = side === 'most' ? 1 : -1
  const [sum, room] = [scaled(quantity.sum, sign), sign * (amount - quantity.base)]
  const farthest = sign * ((side === 'most' ? quantity.highest : quantity.lowest) - amount)
  if (farthest <= 0) return
  if (weight === 'must') return lp.require(sum, '<=', room)
  const excess = lp.variable(charge === 'once' ? 'binary' : per ? 'general' : 'continuous')
  lp.require([...sum, [charge === 'once' ? -farthest : -(per ?? 1), excess]], '<=', room)
  if (charge !== 'squared') return lp.charge(weight, excess)

  // The square is bounded by its chords between the values that the excess can take.
  const square = lp.variable('continuous')
  const { unit } = quantity
  const smallest = (Math.floor(room / unit + 1e-9) + 1) * unit - room
  for (
    let [from, to] = [0, per ? 1 : smallest];
    from < farthest / (per ?? 1);
    [from, to] = [to, to + (per ? 1 : unit)]
  ) {
    lp.require(
      [
        [from + to, excess],
        [-1, square],
      ],
      '<=',
      from * to,
    )
  }
  lp.charge(weight, square)
}
