// The part of the programme that concerns one nurse alone.
import type { NurseProblem } from '../../problem/problem'
import type { Value } from '../../problem/values'
import { counterOf } from '../compile/counters'
import { trimLimits, type Total } from '../compile/trim'
import { isMustBan, mergedBans, placesOf, type PlacedPattern } from './bans'
import { boundsAtRisk, reachOf, writeBounds } from './bounds'
import { CellVariables, type Quantity } from './cell'
import { fixed, term, times, type IntegerProgramme, type LinearSum } from './integer-programme'

/** A variable for whether the row fits some days, and which halves of that meaning have been written. */
interface Fit {
  readonly variable: number
  isForcedUp: boolean
  isForcedDown: boolean
}

export class NurseRows {
  readonly cells: readonly CellVariables[]
  private readonly fits = new Map<string, Fit>()

  /** Writes the nurse's variables, rows and costs into the programme. */
  constructor(
    private readonly programme: IntegerProgramme,
    nurse: NurseProblem,
    must: number,
    nameOf: (day: number, value: Value) => string,
  ) {
    const { bans, totals, constant } = trimLimits(nurse, must)
    const costed = bans.map((ban) => (ban.amount >= must ? { ...ban, amount: Infinity } : ban))
    const places = mergedBans(costed, nurse.choices.length)
    this.cells = allowedValues(nurse, places.filter(isMustBan)).map(
      (values, day) => new CellVariables(programme, values, (value) => nameOf(day, value)),
    )
    if (constant >= must) programme.require([], '=', 1)
    else programme.charge(fixed(constant))
    for (const place of places) this.writeBan(place)
    for (const total of totals) this.writeTotal(total)
  }

  private writeBan(ban: PlacedPattern): void {
    const days = this.openDays(ban)
    if (!days) return
    if (isMustBan(ban)) this.programme.require(days, '<=', days.length - 1)
    else this.programme.charge(times(ban.amount, this.fitOf(days, true, false)))
  }

  private writeTotal(total: Total): void {
    const { unit, windows } = counterOf(total)
    const places = windows.flatMap(placesOf)
    const singles = this.byDay(places.filter(({ sets }) => sets.length === 1))
    const longer = places.flatMap((place) => {
      const days = place.sets.length > 1 && this.openDays(place)
      const { amount } = place
      return days ? [{ days, amount, lowest: Math.min(0, amount), highest: Math.max(0, amount) }] : []
    })
    const count = { base: total.base, unit, ...reachOf([...singles, ...longer]) }
    const { least, most } = boundsAtRisk(total, count)
    if (!least && !most) return
    const fits = longer.map(({ days, amount }) => {
      const [up, down] = amount > 0 ? [most, least] : [least, most]
      return times(amount, this.fitOf(days, up !== undefined, down !== undefined))
    })
    writeBounds(this.programme, total, count, [...singles, ...fits])
  }

  /** What places of one day add, as one sum for each day. */
  private byDay(places: readonly PlacedPattern[]): Quantity[] {
    const days = new Map<number, PlacedPattern[]>()
    for (const place of places) days.set(place.start, [...(days.get(place.start) ?? []), place])
    return Array.from(days, ([day, onDay]) =>
      this.cells[day].amount((value) => onDay.reduce((sum, { sets, amount }) => sum + amount * sets[0].has[value], 0)),
    )
  }

  /** A sum for each of its days that the row may or may not fit; undefined when there is one that it cannot. */
  private openDays({ sets, start }: PlacedPattern): LinearSum[] | undefined {
    const days = sets.map((set, offset) => this.cells[start + offset].holds(set))
    return days.some(({ highest }) => highest === 0) ? undefined : days.filter(({ lowest }) => lowest === 0)
  }

  /** With `up` it is 1 when the row fits all the days; with `down` it is 0 when it does not. Limits share it. */
  private fitOf(days: readonly LinearSum[], up: boolean, down: boolean): LinearSum {
    if (days.length <= 1) return days[0] ?? fixed(1)
    const { programme } = this
    const key = days.map(({ terms }) => terms.join()).join(' ')
    const fit = this.fits.get(key) ?? { variable: programme.variable(), isForcedUp: false, isForcedDown: false }
    this.fits.set(key, fit)
    const less = term(-1, fit.variable)
    if (up && !fit.isForcedUp) programme.require([...days, less], '<=', days.length - 1)
    if (down && !fit.isForcedDown) for (const day of days) programme.require([day, less], '>=', 0)
    fit.isForcedUp ||= up
    fit.isForcedDown ||= down
    return term(1, fit.variable)
  }
}

/** The choices, less each value that would complete a must ban whose other days are certain. Each day keeps one. */
function allowedValues({ choices }: NurseProblem, musts: readonly PlacedPattern[]): (readonly Value[])[] {
  const allowed = choices.map(({ members }) => members)
  for (let isNarrowing = true; isNarrowing;) {
    isNarrowing = false
    for (const { sets, start } of musts) {
      const left = sets.map((set, offset) => allowed[start + offset].filter((value) => !set.has[value]))
      const open = [...left.keys()].filter((offset) => left[offset].length > 0)
      const [only] = open
      if (open.length !== 1 || left[only].length === allowed[start + only].length) continue
      allowed[start + only] = left[only]
      isNarrowing = true
    }
  }
  return allowed
}
