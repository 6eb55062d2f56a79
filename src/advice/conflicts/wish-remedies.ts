// Remedies that turn promises and leave into strong wishes. They take in whole runs of days, since a week of leave that
// clashes on its Monday would clash again on each day after it.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { runsAmong } from '../../rules/period-index'
import { dayText } from '../../rules/phrases'
import { daysFrom } from '../../ward/calendar'
import { cellAt, type CellRef } from '../../ward/cells'
import { isSickness } from '../../ward/sickness'
import type { ClashWriter } from './clash-writer'
import { ofKind, type Clause, type ClauseOf } from './clauses'
import type { RemainingPlan } from './remaining-plan'
import type { Remedy } from './remedies'

type Held = ClauseOf<'promise' | 'lock'>

/** For all nurses in the clash at once, which leaves the choice between them to the solver. */
export function sharedWishes(plan: RemainingPlan, clauses: readonly Clause[], writer: ClashWriter): Remedy[] {
  const { ward } = plan.periodIndex
  const leaves = ward.shifts.filter((shift) => shift.kind === 'absence' && !shift.byHand && !isSickness(shift))
  const kinds = [
    { does: 'soften-promise' as const, leave: undefined, held: ofKind(clauses, 'promise') },
    ...leaves.map(({ code }) => ({
      does: 'soften-leave' as const,
      leave: dayText(ward, [code]),
      held: ofKind(clauses, 'lock').filter(
        ({ nurse, day }) => cellAt(ward, nurse, plan.periodIndex.dateOf(day)).code === code,
      ),
    })),
  ]
  return kinds.flatMap(({ does, leave, held }) => {
    const nurses = new Set(held.map(({ nurse }) => nurse)).size
    if (nurses < 2) return []
    const { cells, dates } = runsOf(plan, held, writer)
    const text =
      leave === undefined
        ? msg`Turn the promises to these ${nurses} nurses for ${dates} into strong wishes, so that Solve grants as many as it can`
        : msg`Turn the ${leave} of these ${nurses} nurses for ${dates} into strong wishes, so that Solve grants as many as it can`
    return { does, cells, text }
  })
}

export function ownWish(plan: RemainingPlan, promise: ClauseOf<'promise'>, writer: ClashWriter): Remedy {
  const { cells, dates } = runsOf(plan, [promise], writer)
  const text = msg`Make the promise to ${{ nurse: writer.nurse(promise.nurse).name }} for ${dates} a strong wish`
  return { does: 'soften-promise', cells, text }
}

function runsOf(plan: RemainingPlan, held: readonly Held[], writer: ClashWriter): { cells: CellRef[]; dates: Text } {
  const runs = held.flatMap((clause) => runAround(plan, clause).map((day) => ({ nurse: clause.nurse, day })))
  return {
    cells: runs.map(({ nurse, day }) => ({ nurse, date: plan.periodIndex.dateOf(day) })),
    dates: writer.days([...new Set(runs.map(({ day }) => day))].sort((a, b) => a - b)),
  }
}

/** The days on end, past ones aside, on which the nurse has the same promise or the same lock. */
function runAround({ periodIndex, from }: RemainingPlan, { kind, nurse, day }: Held): number[] {
  const keyOn = (at: number): string => {
    const { code, locked, requests = [] } = cellAt(periodIndex.ward, nurse, periodIndex.dateOf(at))
    const promised = requests.filter(({ weight }) => weight === 'must').map(({ wants, days }) => [wants, days])
    return JSON.stringify(kind === 'lock' ? [code, locked] : promised)
  }
  const alike = daysFrom(from, periodIndex.days - 1).filter((other) => keyOn(other) === keyOn(day))
  const [first, last] = runsAmong(alike).find(([start, end]) => start <= day && day <= end) ?? [day, day]
  return daysFrom(first, last)
}
