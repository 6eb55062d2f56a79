// Remedies that turn promises and leave into strong wishes. They take in whole runs of days, since a week of leave that
// clashes on its Monday would clash again on each day after it.
import { runsAmong } from '../../rules/period-index'
import { dayWords } from '../../rules/words'
import { daysFrom } from '../../ward/calendar'
import { cellAt, type CellRef } from '../../ward/cells'
import { isSickness } from '../../ward/sickness'
import type { ClashWords } from './clash-words'
import { only, type Clause, type ClauseOf } from './clauses'
import type { Remainder } from './remainder'
import type { Remedy } from './remedies'

type Held = ClauseOf<'promise' | 'lock'>

/** For all nurses in the clash at once, which leaves the choice between them to the solver. */
export function sharedWishes(plan: Remainder, clauses: readonly Clause[], words: ClashWords): Remedy[] {
  const { ward } = plan.periodIndex
  const leaves = ward.shifts.filter((shift) => shift.kind === 'absence' && !shift.byHand && !isSickness(shift))
  const kinds = [
    { does: 'soften-promise' as const, what: 'the promises to', held: only(clauses, 'promise') },
    ...leaves.map(({ code }) => ({
      does: 'soften-leave' as const,
      what: `the ${dayWords(ward, [code])} of`,
      held: only(clauses, 'lock').filter(
        ({ nurse, day }) => cellAt(ward, nurse, plan.periodIndex.dates[day]).code === code,
      ),
    })),
  ]
  return kinds.flatMap(({ does, what, held }) => {
    const nurses = new Set(held.map(({ nurse }) => nurse)).size
    if (nurses < 2) return []
    const { cells, when } = runsOf(plan, held, words)
    const text = `Turn ${what} these ${nurses} nurses for ${when} into strong wishes, so that Solve grants as many as it can`
    return { does, cells, text }
  })
}

export function ownWish(plan: Remainder, promise: ClauseOf<'promise'>, words: ClashWords): Remedy {
  const { cells, when } = runsOf(plan, [promise], words)
  const text = `Make the promise to ${words.nurse(promise.nurse).name} for ${when} a strong wish`
  return { does: 'soften-promise', cells, text }
}

function runsOf(plan: Remainder, held: readonly Held[], words: ClashWords): { cells: CellRef[]; when: string } {
  const runs = held.flatMap((clause) => runAround(plan, clause).map((day) => ({ nurse: clause.nurse, day })))
  return {
    cells: runs.map(({ nurse, day }) => ({ nurse, date: plan.periodIndex.dates[day] })),
    when: words.days([...new Set(runs.map(({ day }) => day))].sort((a, b) => a - b)),
  }
}

/** The days on end, past ones aside, on which she has the same promise or the same lock. */
function runAround({ periodIndex, from }: Remainder, { kind, nurse, day }: Held): number[] {
  const keyOn = (at: number): string => {
    const { code, locked, requests = [] } = cellAt(periodIndex.ward, nurse, periodIndex.dates[at])
    const promised = requests.filter(({ weight }) => weight === 'must').map(({ wants, days }) => [wants, days])
    return JSON.stringify(kind === 'lock' ? [code, locked] : promised)
  }
  const alike = daysFrom(from, periodIndex.days - 1).filter((other) => keyOn(other) === keyOn(day))
  const [first, last] = runsAmong(alike).find(([start, end]) => start <= day && day <= end) ?? [day, day]
  return daysFrom(first, last)
}
