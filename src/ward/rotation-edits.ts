// Changes to the ward's rotations. All work in place.
import { assign } from './assign'
import { WEEK, addDays, daysBetween, modulo, weekdayOf, type IsoDate, type Weekday } from './calendar'
import { DAY_OFF, findShift } from './days'
import { randomId } from './random-id'
import type { Rotation, Shift, Ward } from './schema'

export type Weeks = Rotation['weeks']
export type Places = Rotation['places']

/** Without `places` it has no nurses yet. It starts in the first week of the open period. */
export function addRotation(
  ward: Ward,
  weeks: Weeks,
  places: Places,
  binds: Rotation['binds'],
  nameOf: (number: number) => string = String,
): void {
  const others = ward.rotations ?? []
  let number = others.length + 1
  while (others.some(({ name }) => name === nameOf(number))) number++
  const id = randomId('rotation')
  ward.rotations = [...others, { id, name: nameOf(number), weeks, start: openingWeek(ward), places: [], binds }]
  changeRotation(ward, id, { places })
}

export function removeRotation(ward: Ward, id: string): void {
  const rotations = ward.rotations?.filter((rotation) => rotation.id !== id)
  assign(ward, { rotations: rotations?.length ? rotations : undefined })
}

/** The week that each nurse works in the first week of the open period. */
export function placesNow(ward: Ward, { start, weeks, places }: Rotation): Places {
  const passed = daysBetween(start, openingWeek(ward)) / WEEK
  return places.map(({ nurse, week }) => ({ nurse, week: modulo(week + passed, weeks.length) }))
}

/**
 * The rotation then starts with the open period, so that earlier ones are not held to a pattern that they never had.
 * `places` are for that period's first week, and their nurses leave any other rotation.
 */
export function changeRotation(
  ward: Ward,
  id: string,
  change: Partial<Pick<Rotation, 'weeks' | 'places' | 'binds'>>,
): void {
  const rotation = ward.rotations?.find((candidate) => candidate.id === id)
  if (!rotation) return
  const { weeks = rotation.weeks, places = placesNow(ward, rotation), binds = rotation.binds } = change
  const isTaken = ({ nurse }: Places[number]): boolean => places.some((place) => place.nurse === nurse)
  for (const other of ward.rotations ?? []) {
    if (other.id !== id && other.places.some(isTaken)) other.places = other.places.filter((place) => !isTaken(place))
  }
  const within = places.map(({ nurse, week }) => ({ nurse, week: week % weeks.length }))
  assign(rotation, { weeks, binds, start: openingWeek(ward), places: within })
}

/** Those who were to begin with it begin with the week after. */
export function removeWeek(ward: Ward, rotation: Rotation, index: number): void {
  if (rotation.weeks.length === 1) return
  const places = placesNow(ward, rotation).map(({ nurse, week }) => ({ nurse, week: week > index ? week - 1 : week }))
  changeRotation(ward, rotation.id, { weeks: rotation.weeks.toSpliced(index, 1), places })
}

/** The patterns are cut into weeks anew, so that every nurse keeps the same shift on every date. */
export function setWeekStart(ward: Ward, weekday: Weekday): void {
  ward.weekStart = weekday
  for (const rotation of ward.rotations ?? []) {
    const back = modulo(weekdayOf(rotation.start) - weekday, WEEK)
    if (back === 0) continue
    const days = rotation.weeks.flat()
    rotation.weeks = inWeeks([...days.slice(-back), ...days.slice(0, -back)])
    rotation.start = addDays(rotation.start, -back)
  }
}

/** Rewrites each day of every pattern, given the code of the day before it in the cycle. Says which ones changed. */
export function rewritePatterns(ward: Ward, rewrite: (code: string, before: string) => string): string[] {
  return (ward.rotations ?? []).flatMap((rotation) => {
    const days = rotation.weeks.flat()
    const rewritten = days.map((code, day) => rewrite(code, days[modulo(day - 1, days.length)]))
    if (rewritten.every((code, day) => code === days[day])) return []
    rotation.weeks = inWeeks(rewritten)
    return [rotation.id]
  })
}

/**
 * A copy with codes written on days of the cycle, in order, and with more weeks if they need them. A shift that takes
 * two cells comes and goes whole.
 */
export function withCodes(
  shifts: readonly Shift[],
  weeks: Weeks,
  entries: readonly (readonly [number, string])[],
): Weeks {
  const days = weeks.flat()
  for (const [day] of entries) while (day >= days.length) days.push(...freeWeek())
  const tailOf = (code: string): string | undefined => findShift(shifts, code)?.tail
  const overwrite = (day: number, code: string): void => {
    if (days[day] === code) return
    const [before, after] = [modulo(day - 1, days.length), (day + 1) % days.length]
    if (tailOf(days[day]) === days[after]) days[after] = DAY_OFF
    else if (tailOf(days[before]) === days[day]) days[before] = DAY_OFF
    days[day] = code
  }
  const tails = new Set<number>()
  for (const [day, code] of entries) {
    if (tails.has(day)) continue
    overwrite(day, code)
    const [tail, next] = [tailOf(code), (day + 1) % days.length]
    if (tail === undefined) continue
    overwrite(next, tail)
    tails.add(next)
  }
  return inWeeks(days)
}

export function freeWeek(): string[] {
  return Array.from({ length: WEEK }, () => DAY_OFF)
}

/** The first day of the week in which the period begins. */
export function openingWeek({ period, weekStart }: Ward): IsoDate {
  return addDays(period.start, -modulo(weekdayOf(period.start) - weekStart, WEEK))
}

export function inWeeks(days: readonly string[]): string[][] {
  return Array.from({ length: days.length / WEEK }, (_, week) => days.slice(week * WEEK, (week + 1) * WEEK))
}
