// The ward with a sick call entered, and the cover that counted on the sick nurse.
import { produce } from 'immer'
import type { Plan } from '../../planning/plan'
import type { CoverLimit } from '../../problem/limits'
import { coverBreaches, type CoverBreach } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import type { Ward } from '../../ward/schema'
import { enterSpell } from '../../ward/sickness'
import type { CellWrite } from '../fixes/changes'
import type { LostShift, SickCall } from './sickness'

export function withSickness(ward: Ward, call: SickCall): Ward {
  return produce(ward, (draft) => enterSpell(draft, call))
}

/** The cells that a nurse fills by working this shift. */
export function cellsOf({ periodIndex }: Plan, nurse: number, { date, code }: LostShift): CellWrite[] {
  const [day, value] = [periodIndex.dayOf(date), periodIndex.valueOf(code)]
  const tail = periodIndex.shiftOf(value)?.tail
  const second =
    tail !== undefined && day + 1 < periodIndex.days ? [{ nurse, day: day + 1, value: periodIndex.valueOf(tail) }] : []
  return [{ nurse, day, value }, ...second]
}

/** The limits that the nurse helped to keep on this shift: cover, and a rule that a student needs a mentor. */
export function limitsCounting(plan: Plan, nurseId: string, shift: LostShift): CoverLimit[] {
  const nurse = plan.periodIndex.ward.nurses.findIndex(({ id }) => id === nurseId)
  const cells = cellsOf(plan, nurse, shift)
  return plan.problem.cover.filter(({ least, terms }) =>
    terms.some(
      ({ nurses, day, values, sign }) =>
        (least !== undefined || sign < 0) &&
        cells.some((cell) => cell.day === day && values.has[cell.value]) &&
        nurses.includes(nurse),
    ),
  )
}

export function limitsOfGap(plan: Plan, { nurse, shifts }: SickCall): Set<CoverLimit> {
  return new Set(shifts.flatMap((shift) => limitsCounting(plan, nurse, shift)))
}

/** The breaches of these limits that one more nurse could ease. */
export function shortfalls(roster: Roster, limits: readonly CoverLimit[]): CoverBreach[] {
  return limits
    .flatMap((limit) => coverBreaches(roster, limit))
    .filter(({ side, limit }) => side === 'least' || limit.terms.some(({ sign }) => sign < 0))
}

export function headsShort(breaches: readonly CoverBreach[]): number {
  return breaches.reduce((sum, { limit, side, total }) => sum + Math.abs((limit[side]?.amount ?? total) - total), 0)
}
