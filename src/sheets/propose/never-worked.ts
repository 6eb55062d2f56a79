// The shifts that a nurse kept clear of.
import { msg, plural } from '@lingui/core/macro'
import { dayText } from '../../rules/phrases'
import { sum } from '../../ward/arithmetic'
import type { Ward } from '../../ward/schema'
import { countsOf, runsOf, type CodeGrid } from './code-grid'
import type { Offer } from './offer'

/** The chance below which it is worth asking, and that below which it is ticked. */
const [WORTH_ASKING, EVIDENT] = [0.01, 0.005]
/** One shift missed among several is named only if the nurse was due this many. */
const DUE = 2

export function neverWorked(ward: Ward, { rows }: CodeGrid): Offer[] {
  const covered = ward.cover.map(({ id }) => id)
  const counts = countsOf(rows.flat())
  const shareOf = (codes: readonly string[]): number =>
    sum(codes.map((code) => counts.get(code) ?? 0)) / sum(covered.map((code) => counts.get(code) ?? 0))
  return ward.nurses.flatMap(({ id, name }, at): Offer[] => {
    const row = rows[at]
    const shifts = row.filter((code) => code !== undefined && covered.includes(code)).length
    const missed = covered.filter((code) => !row.includes(code))
    const keepsToOne = missed.length === covered.length - 1
    const cannotWork = missed.filter((code) => keepsToOne || shareOf([code]) * shifts >= DUE)
    if (cannotWork.length === 0) return []
    const byChance = (draws: number): number => (1 - shareOf(cannotWork)) ** draws
    if (byChance(shifts) > WORTH_ASKING) return []
    // Shifts come in runs, and a run is one draw.
    const runs = sum(covered.map((code) => runsOf([row], (one) => one === code).length))
    const isEvident = byChance(runs) <= EVIDENT || (keepsToOne && runs >= 4)
    return [
      {
        key: `${id} ${cannotWork.join(' ')}`,
        sentence: msg`${name} does not work ${{ shifts: dayText(ward, cannotWork) }}`,
        evidence: msg`None among ${plural(shifts, { one: '# shift', other: '# shifts' })} worked.`,
        isEvident,
        isTicked: isEvident,
        nurse: id,
        change: { cannotWork },
      },
    ]
  })
}
