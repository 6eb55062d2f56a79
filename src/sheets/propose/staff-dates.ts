// Who joined or left within a sheet's days.
import { msg } from '@lingui/core/macro'
import { dateText } from '../../messages/message'
import { dayCount } from '../../rules/phrases'
import { largest } from '../../ward/arithmetic'
import type { Ward } from '../../ward/schema'
import { runsOf, type CodeGrid, type CodeRow } from './code-grid'
import type { Offer } from './offer'

/** A shorter stretch with no shift may be days off that fell together. */
const FEWEST_DAYS = 10
/** Where more of the nurses than this have such a stretch, the sheet is only thinly filled. */
const MOST_SHARE = 1 / 3

/** The days, counted from the sheet's first, on which a nurse was not yet or no longer there. */
export interface Away {
  readonly edge: 'joins' | 'leaves'
  readonly from: number
  readonly to: number
}

/** For each nurse. A day off is ''. */
export function awayIn({ rows }: CodeGrid): (Away | undefined)[] {
  const all = rows.map(awayOf)
  return all.filter(Boolean).length > Math.max(1, MOST_SHARE * rows.length) ? [] : all
}

function awayOf(row: CodeRow): Away | undefined {
  const [first, last] = [row.findIndex(Boolean), row.findLastIndex(Boolean)]
  if (first < 0) return undefined
  const ownGap = largest(runsOf([row.slice(first, last)], (code) => code === ''))
  const ends: Away[] = [
    { edge: 'joins', from: 0, to: first - 1 },
    { edge: 'leaves', from: last + 1, to: row.length - 1 },
  ]
  const long = ends.filter(({ from, to }) => {
    const days = row.slice(from, to + 1).filter((code) => code === '').length
    return days >= FEWEST_DAYS && days > 2 * ownGap
  })
  // One who is missing at both ends only helps out now and then.
  return long.length === 1 ? long[0] : undefined
}

/** The sheet says nothing of those days. */
export function withoutAway({ dates, rows }: CodeGrid, away: readonly (Away | undefined)[]): CodeGrid {
  const isAway = (day: number, one?: Away): boolean => one !== undefined && day >= one.from && day <= one.to
  return { dates, rows: rows.map((row, at) => row.map((code, day) => (isAway(day, away[at]) ? undefined : code))) }
}

/** Leaving takes a nurse off the next roster, so it is ticked only where the row goes blank though days off are written. */
export function staffDateOffers(
  { nurses }: Ward,
  { dates, rows }: CodeGrid,
  away: readonly (Away | undefined)[],
): Offer[] {
  return nurses.flatMap(({ id, name }, at): Offer[] => {
    const one = away.at(at)
    if (!one) return []
    const { edge, from, to } = one
    const isJoining = edge === 'joins'
    const date = dates[isJoining ? to + 1 : from - 1]
    const [day, days] = [dateText(date), dayCount(to - from + 1)]
    const goesBlank = !rows[at].at(-1) && !rows[at].slice(0, from).includes('')
    const isEvident = isJoining || goesBlank
    return [
      {
        key: `${id} ${edge}`,
        sentence: isJoining ? msg`${name} joined on ${day}` : msg`${name} left after ${day}`,
        evidence: isJoining
          ? msg`No shift in the ${days} before.`
          : msg`No shift in the ${days} after. If ticked, ${name} gets no more shifts.`,
        isEvident,
        isTicked: isEvident,
        nurse: id,
        change: { [edge]: date },
      },
    ]
  })
}
