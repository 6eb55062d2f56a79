// A total that any one of its windows satisfies, such as "some rest of 35 hours in these seven days". A state need only know
// whether it is still unmet, and not even that if an earlier one must be met first and will meet it too.
import { implies, type Window } from '../../problem/limits'
import type { Total } from './trim'

export function isAnyOf({ least, most, base, windows }: Total): boolean {
  return least !== undefined && !most && windows.every(({ amount }) => amount > 0 && base + amount >= least.amount)
}

/** From the end of this day on, a row that has met neither total, and goes on to meet `a`, meets `b` too. */
export function impliedFrom(a: Total, b: Total): number {
  if (!isAnyOf(a) || !isAnyOf(b)) return Infinity
  const isSingle = ({ first, last }: Window): boolean => first === last
  const others = a.windows.filter(
    (one) => !isSingle(one) || !b.windows.some((its) => isSingle(its) && implies(one, its)),
  )
  return others.reduce((day, { last, sets }) => Math.max(day, last + sets.length - 1), 0)
}
