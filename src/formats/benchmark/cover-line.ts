import { WEEKDAY_NAMES, weekdayOf, type IsoDate } from '../../ward/calendar'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import type { CoverLine, CoverWeights, Need } from '../../ward/schema'

const SIDES = ['under', 'over', 'underPreferred', 'overPreferred'] as const

/**
 * Makes a cover line from a need for each date, each with its own weights. What is most usual becomes the line's
 * weights and the weekday's need, so that only the exceptions stay dated.
 */
export function coverLineOf(
  subject: Pick<CoverLine, 'id' | 'counts' | 'group'>,
  dates: readonly IsoDate[],
  weighted: readonly Need[],
): CoverLine {
  const weights = { ...USUAL_COVER_WEIGHTS }
  for (const side of SIDES) {
    weights[side] = commonest(weighted.flatMap((need) => need.weights?.[side] ?? [])) ?? weights[side]
  }
  const needs = weighted.map((need) => against(weights, need))
  const days = dates.map(weekdayOf)
  const weekdays = WEEKDAY_NAMES.map(
    (_, weekday) => commonest(needs.filter((_need, day) => days[day] === weekday)) ?? {},
  )
  const exceptions = dates.flatMap((date, day) =>
    JSON.stringify(needs[day]) === JSON.stringify(weekdays[days[day]]) ? [] : [[date, needs[day]] as const],
  )
  return { ...subject, weekdays, ...(exceptions.length > 0 && { dates: Object.fromEntries(exceptions) }), weights }
}

function against(usual: CoverWeights, { weights = {}, ...heads }: Need): Need {
  const own = SIDES.filter((side) => weights[side] !== undefined && weights[side] !== usual[side])
  return own.length > 0 ? { ...heads, weights: Object.fromEntries(own.map((side) => [side, weights[side]])) } : heads
}

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<string, number>()
  let best: { item?: Item; count: number } = { count: 0 }
  for (const item of items) {
    const key = JSON.stringify(item)
    const count = (counts.get(key) ?? 0) + 1
    counts.set(key, count)
    if (count > best.count) best = { item, count }
  }
  return best.item
}
