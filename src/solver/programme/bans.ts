// Rewrites a nurse's bans as fewer and wider ones that cost every row the same. Each makes a tighter inequality.
import { startsOn, type Window } from '../../problem/limits'
import { valueSet, without, type ValueSet } from '../../problem/values'

/** Consecutive days with a set of values for each, and what it adds when a row fits them: Infinity for a must. */
export interface Pattern {
  readonly sets: readonly ValueSet[]
  readonly amount: number
}

/** A pattern that begins on one day. */
export interface PlacedPattern extends Pattern {
  readonly start: number
}

export function isMustBan({ amount }: Pattern): boolean {
  return amount === Infinity
}

export function placesOf({ sets, first, last, step, amount }: Window): PlacedPattern[] {
  return Array.from({ length: (last - first) / step + 1 }, (_, at) => ({ sets, amount, start: first + at * step }))
}

export function mergedBans(bans: readonly Window[], days: number): PlacedPattern[] {
  const likeDays = new Map<string, Pattern[]>()
  return Array.from({ length: days }, (_, start) => {
    const starting = bans.filter((ban) => startsOn(ban, start))
    const key = starting.map(({ sets, amount }) => `${amount} ${keyOf(sets)}`).join(';')
    const merged = likeDays.get(key) ?? merge(starting)
    likeDays.set(key, merged)
    return merged.map(({ sets, amount }) => ({ sets, amount, start }))
  }).flat()
}

function merge(bans: readonly Pattern[]): Pattern[] {
  let musts = bans.filter(isMustBan)
  let others = bans.filter((ban) => !isMustBan(ban) && !musts.some((must) => covers(must, ban)))
  for (let day = Math.max(0, ...bans.map(({ sets }) => sets.length)) - 1; day >= 0; day--) {
    musts = widest(musts.map((must, _, all) => lifted(must, day, all)))
    others = joined(others, day)
  }
  return [...musts, ...others]
}

/** Whether a row that fits `ban` fits `wide`, on every day but `except`. */
function covers(wide: Pattern, ban: Pattern, except = -1): boolean {
  const holdsAll = (set: ValueSet, day: number): boolean => ban.sets[day].members.every((value) => set.has[value])
  return wide.sets.length <= ban.sets.length && wide.sets.every((set, day) => day === except || holdsAll(set, day))
}

/**
 * Takes in every value on `day` that another must forbids among the same neighbours. Successions so become cliques,
 * and with "off, on, off" forbidden, "off, on, on, off" becomes "off, on, anything, off".
 */
function lifted(must: Pattern, day: number, musts: readonly Pattern[]): Pattern {
  if (day >= must.sets.length) return must
  const alike = musts.filter((other) => day < other.sets.length && covers(other, must, day))
  return { ...must, sets: must.sets.with(day, valueSet(alike.flatMap(({ sets }) => sets[day].members))) }
}

function widest(musts: readonly Pattern[]): Pattern[] {
  const distinct = [...new Map(musts.map((must) => [keyOf(must.sets), must])).values()]
  return distinct.filter((must) => !distinct.some((other) => other !== must && covers(other, must)))
}

/** Bans of one cost that differ only on `day`, and share no value there, never fit together and so are one ban. */
function joined(bans: readonly Pattern[], day: number): Pattern[] {
  const kept: Pattern[] = []
  const rest = ({ sets, amount }: Pattern): string => `${amount} ${sets.length} ${keyOf(sets.toSpliced(day, 1))}`
  const isApart = (a: ValueSet, b: ValueSet): boolean => without(a, b).key === a.key
  for (const ban of bans) {
    const { sets } = ban
    const at = kept.findIndex(
      (one) => day < sets.length && rest(one) === rest(ban) && isApart(one.sets[day], sets[day]),
    )
    if (at < 0) kept.push(ban)
    else kept[at] = { ...ban, sets: sets.with(day, valueSet([...kept[at].sets[day].members, ...sets[day].members])) }
  }
  return kept
}

function keyOf(sets: readonly ValueSet[]): string {
  return sets.map(({ key }) => key).join('|')
}
