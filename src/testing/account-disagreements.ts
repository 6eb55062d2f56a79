// Holds the hours account and the leave year against the referee's.
import { hoursAccountOf } from '../accounts/hours'
import { leaveYearOn } from '../accounts/leave'
import { wardFault } from '../validation/ward-fault'
import type { Ward } from '../ward/schema'
import { accountOf, leaveYearOf } from './referee/account'
import { halfNights } from './referee/cells'
import { Row } from './referee/row'
import { describeWard, shrink } from './referee/shrink'
import { dateOf } from './referee/time'

function differences<Key extends string>(right?: Record<Key, number>, given?: Record<NoInfer<Key>, number>): string[] {
  if (!right || !given) return right === given ? [] : ['only one has a leave year']
  return (Object.keys(right) as Key[])
    .filter((key) => !(Math.abs(right[key] - given[key]) < 1e-6))
    .map((key) => `${key} is ${given[key]}, and for the referee ${right[key]}`)
}

/** About the days from the first to the last, and the leave year that holds the last. */
export function accountDisagreements(ward: Ward, first: number, last: number): string[] {
  const [start, end] = [dateOf(first), dateOf(last)]
  return ward.nurses.flatMap((nurse) => {
    const row = new Row(ward, nurse)
    // The manual does not say what half a night pays.
    if (halfNights(row).length > 0) return []
    return [
      ...differences(accountOf(row, first, last), hoursAccountOf(ward, nurse, { start, end })),
      ...differences(leaveYearOf(row, last), leaveYearOn(ward, nurse, end)),
    ].map((text) => `${nurse.id}, ${start} to ${end}: ${text}`)
  })
}

/** The disagreements, on as little of the ward as shows one. */
export function shrunkAccountCase(ward: Ward, first: number, last: number): string {
  const disagrees = (each: Ward): boolean => !wardFault(each) && accountDisagreements(each, first, last).length > 0
  const least = shrink({ ...ward, rules: [], cover: [] }, disagrees)
  return [ward.name, ...accountDisagreements(least, first, last), describeWard(least)].join('\n')
}
