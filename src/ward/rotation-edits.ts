// Changes to the ward's rotations. All work in place.
import { plainOf } from './all-cells'
import { WEEK, addDays, daysBetween, modulo, weekdayOf, type IsoDate, type Weekday } from './calendar'
import { DAY_OFF, findShift } from './days'
import { historiesOf, overlap } from './histories'
import { editHistory, splitAt } from './history-edits'
import { hasPast } from './past'
import { neighbourPeriod } from './periods'
import { randomId } from './random-id'
import { hasBegun } from './rotations'
import type { Nurse, Rotation, Shift, Ward } from './schema'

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
  let number = historiesOf(others).length + 1
  while (others.some(({ name }) => name === nameOf(number))) number++
  const id = randomId('rotation')
  ward.rotations = [...others, { id, name: nameOf(number), weeks, start: openingWeek(ward), places: [], binds }]
  changeRotation(ward, id, { places })
}

/** The earlier periods that had it keep it. */
export function removeRotation(ward: Ward, id: string): void {
  const { start } = ward.period
  const isEarlier = ({ until = start }: Rotation): boolean => until < start
  editRotation(ward, id, (history) => splitAtOpenPeriod(ward, history).filter(isEarlier))
  if (ward.rotations?.length === 0) delete ward.rotations
}

export function renameRotation(ward: Ward, id: string, name: string): void {
  editRotation(ward, id, (history) => history.map((version) => ({ ...version, name })))
}

/** The week that each nurse works in the first week of the open period. One who left before it has no place. */
export function placesNow(ward: Ward, rotation: Rotation): Places {
  const hasLeft = ({ id, leaves }: Nurse, nurse: string): boolean =>
    id === nurse && leaves !== undefined && leaves < ward.period.start
  return everyPlaceNow(ward, rotation).filter(({ nurse }) => !ward.nurses.some((one) => hasLeft(one, nurse)))
}

/** Those of leavers too. */
export function everyPlaceNow(ward: Ward, { start, weeks, places }: Rotation): Places {
  return movedOn(places, daysBetween(start, openingWeek(ward)), weeks)
}

function movedOn(places: Places, days: number, weeks: Weeks): Places {
  return places.map(({ nurse, week }) => ({ nurse, week: modulo(week + days / WEEK, weeks.length) }))
}

/**
 * From the open period until its next change, so that earlier periods keep the rotation that they had. `places` are for that
 * period's first week, and their nurses leave any other rotation.
 */
export function changeRotation(
  ward: Ward,
  id: string,
  change: Partial<Pick<Rotation, 'weeks' | 'places' | 'binds'>>,
): void {
  const plain = plainOf(ward)
  const all = plain.rotations ?? []
  const rotation = all.find((candidate) => candidate.id === id)
  if (!rotation) return
  // A leaver's place stays until it is given away, so that it can be shown as vacant.
  const { weeks = rotation.weeks, places = everyPlaceNow(plain, rotation), binds = rotation.binds } = change
  const [opening, { until }] = [openingWeek(ward), rotation]
  const from = hasPast(plain) || all.some((one) => one.until) ? ward.period.start : undefined
  // A later version keeps the start of the earlier, so that the two are alike again when the change is taken back.
  const start = from && rotation.start < opening ? rotation.start : opening
  const changed = { weeks, binds, start, from, places: movedOn(places, daysBetween(opening, start), weeks) }

  const isTaken = ({ nurse }: Places[number]): boolean => places.some((place) => place.nurse === nurse)
  const clashes = (one: Rotation): boolean => overlap(one, { from, until }) && one.places.some(isTaken)
  for (const others of historiesOf(all).filter((history) => !history.includes(rotation) && history.some(clashes))) {
    editRotation(ward, others[0].id, (history) =>
      splitAtOpenPeriod(plain, history).map((one) =>
        clashes(one) ? { ...one, places: one.places.filter((place) => !isTaken(place)) } : one,
      ),
    )
  }
  editRotation(ward, id, (history) => {
    const versions = splitAtOpenPeriod(plain, history)
    const at = versions.findLastIndex((version) => version.id === id)
    return versions.with(at, { ...versions[at], ...changed })
  })
}

function editRotation(ward: Ward, id: string, edit: (history: readonly Rotation[]) => Rotation[]): void {
  editHistory(ward.rotations ?? [], id, { name: 'rotation', asides: [] }, edit)
}

/** Only where an earlier period was planned with the version that holds now. */
function splitAtOpenPeriod(ward: Ward, history: readonly Rotation[]): Rotation[] {
  const earlier = hasPast(plainOf(ward)) && neighbourPeriod(ward, -1)
  const isOld = (one: Rotation): boolean => one.from !== undefined || (earlier && hasBegun(one, earlier))
  return history.flatMap((one) => (isOld(one) ? splitAt([one], ward.period.start) : one))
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
