// Random wards for property tests. Rules are drawn through their fields, so every kind takes part by itself.
import { say } from '../messages/translator'
import { RULE_KINDS } from '../rules/catalogue'
import type { Input } from '../rules/fields'
import type { RuleKind } from '../rules/kind'
import { numbered, type NewRule } from '../rules/rule'
import { Random } from '../solver/random'
import { ruleFault, wardFault } from '../validation/ward-fault'
import { WEEK, addDays } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { ANY_DAY, DAY_OFF, FREE, LEAVE, NIGHT, WORK } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import { addRotation } from '../ward/rotation-edits'
import type { CoverLine, Days, Need, Nurse, Request, Rule, Shift, Ward } from '../ward/schema'
import { DatesDraw } from './random-dates'

export interface WardSize {
  readonly nurses: number
  readonly days: number
  readonly shifts: number
  readonly rules: number
  /** The share of rules, requests and cover that are musts. */
  readonly musts: number
  /** The share of wards with changes from a date, credits, balances and real times. */
  readonly dated: number
}

const USUAL: WardSize = { nurses: 5, days: 16, shifts: 4, rules: 7, musts: 0.3, dated: 0.6 }

function shift(code: string, start: string, end: string, minutes: number): Shift {
  return { code, name: '', kind: 'shift', times: { start, end }, minutes, worked: true, colour: '#ffffff' }
}

/** Each size is a most. The periods lie around a change of the clocks. */
export function randomWard(seed: number, size: Partial<WardSize> = {}): Ward {
  const ward = new WardDraw(new Random(seed), { ...USUAL, ...size }).draw()
  const fault = wardFault(ward)
  if (fault) throw new Error(say(fault))
  return ward
}

class WardDraw {
  private readonly ward: Ward
  private readonly days: number

  constructor(
    private readonly random: Random,
    private readonly size: WardSize,
  ) {
    const start = addDays('2027-03-15', random.below(14))
    this.days = this.between(Math.ceil(size.days / 3), size.days)
    this.ward = emptyWard('Random', { start, end: addDays(start, this.days - 1) }, 'Europe/Amsterdam')
  }

  draw(): Ward {
    const { ward, size } = this
    ward.weekend = { first: this.between(4, 5), length: this.between(1, 3), nightBefore: this.chance(0.5) }
    ward.weekStart = this.pick([0, 6])
    ward.holidays = [{ date: this.date(), name: 'Holiday' }]
    ward.shifts = this.shifts()
    ward.groups = [{ id: 'team', name: 'Team' }]
    ward.nurses = this.list(2, size.nurses, (index) => this.nurse(index))
    ward.cover = this.list(1, 3, (index) => this.coverLine(index))
    ward.rules = numbered(this.list(1, size.rules, () => this.rule(this.pick(RULE_KINDS))).flat())
    for (const { id } of ward.nurses) this.fillCells(id)
    if (ward.rules.some(({ kind }) => kind === 'not-same-holiday')) this.lastYear()
    if (this.chance(0.2)) this.rotation()
    if (this.chance(size.dated)) new DatesDraw(this.random, ward).draw()
    return ward
  }

  private shifts(): Shift[] {
    const night: Shift = { ...shift('N', '23:00', '07:00', 480), night: true }
    const worked = [night, shift('E', '07:00', '15:00', 450), shift('L', '14:00', '23:00', 540)]
    const shifts = worked.slice(0, this.between(1, this.size.shifts))
    if (shifts.length < this.size.shifts && this.chance(0.25)) {
      night.tail = 'n'
      shifts.push({ code: 'n', name: '', kind: 'shift', minutes: 0, worked: true, colour: '#ffffff' })
    }
    return [
      ...shifts,
      { code: 'A', name: '', kind: 'absence', minutes: 432, worked: this.chance(0.3), colour: '#ffffff' },
    ]
  }

  private nurse(index: number): Nurse {
    return {
      id: `n${index}`,
      name: `Nurse ${index}`,
      groups: this.chance(0.5) ? ['team'] : [],
      ...(this.chance(0.8) && { hoursPerWeek: this.pick([20, 32, 37.5]) }),
      ...(this.chance(0.1) && { cannotWork: [this.code()] }),
      ...(this.chance(0.15) && { [this.pick(['joins', 'leaves'])]: this.date(3) }),
    }
  }

  private coverLine(index: number): CoverLine {
    const need = (): Need => ({ ...this.range(0, 2, true), ...(this.chance(0.3) && { preferred: this.between(0, 2) }) })
    return {
      id: `c${index}`,
      counts: this.chance(0.8)
        ? { shifts: [this.pick([WORK, this.code(), this.code()])] }
        : { during: { start: '02:00', end: '06:00' } },
      ...(this.chance(0.3) && { group: 'team' }),
      weekdays: this.list(7, 7, need),
      holidays: need(),
      weights: { under: this.weight(), over: this.weight(), underPreferred: this.pick([1, 4]), overPreferred: 2 },
    }
  }

  /** None when the fields drawn make no sense together. */
  private rule(kind: RuleKind): NewRule[] {
    const fields = Object.entries(kind.fields).map(([name, field]) => [name, this.value(field.input)] as const)
    const who = this.pick([undefined, undefined, { group: 'team' }, { nurse: 'n0' }])
    const rule = {
      kind: kind.kind,
      who,
      weight: this.weight(),
      fields: { ...Object.fromEntries(fields), ...this.demanding(kind) },
    }
    return ruleFault(this.ward, rule) ? [] : [rule]
  }

  /** For the kinds that small numbers would hardly ever break in a short period. */
  private demanding({ kind }: RuleKind): Record<string, number> {
    if (kind === 'weekly-rest') return { hours: this.pick([24, 31, 35, 36, 47.5, 48, 56]) }
    if (kind === 'rest-day-in-return') return { within: this.pick([1, 2, 3, 6, 8, 13]) }
    return kind === 'free-sundays' ? { least: this.between(50, 52) } : {}
  }

  /** Each nurse has a cell on last year's holiday, which has its name or else only its date. */
  private lastYear(): void {
    const { ward } = this
    const [{ date, name }] = ward.holidays
    const isNamed = this.chance(0.5)
    const earlier = addDays(date, isNamed ? -this.between(350, 385) : -365)
    if (isNamed) ward.holidays.unshift({ date: earlier, name })
    for (const { id } of ward.nurses)
      changeCell(ward, { nurse: id, date: addDays(earlier, this.pick([-1, 0, 0])) }, { code: this.code() })
  }

  private value(input: Input): unknown {
    switch (input.type) {
      case 'days':
        return this.someDays()
      case 'number':
        return this.between(input.min, Math.min(input.max, input.whole ? 4 : 45))
      case 'range':
        return this.range(input.min, input.whole || input.max > 1e6 ? 5 : 70, input.whole)
      case 'choice':
        return this.pick(Object.keys(input.options))
      case 'span':
        return this.pick(['period', 'carried', 'week', { days: this.between(2, 12) }, { weeks: 2 }])
      case 'exception':
        return this.chance(0.5) ? null : { hours: 8, onceInDays: this.between(3, 12) }
      case 'switch':
        return this.pick([undefined, true])
      case 'step':
        return this.pick([undefined, 4])
      case 'fortnight':
        return this.pick([null, null, 60, 72])
      case 'nurses':
        return this.random.shuffled(this.ward.nurses.map(({ id }) => id)).slice(0, this.between(1, 2))
      case 'stretch':
        return this.pick([{}, {}, { from: 2 }, { from: 3, to: 8 }])
      case 'strips':
        return this.list(1, 2, () => ({
          days: this.list(1, 4, () => (this.chance(0.7) ? { is: this.someDays() } : { not: this.someDays() })),
          on: this.pick([undefined, undefined, { weekday: 5 }, { day: 2 }]),
          amount: this.pick([undefined, undefined, 2, 0.5]),
        }))
    }
  }

  private fillCells(nurse: string): void {
    const codes = [DAY_OFF, DAY_OFF, ...this.ward.shifts.map(({ code }) => code)]
    for (let day = -this.pick([0, 2, 9]), end = this.days + this.pick([0, 0, 3]); day < end; day++) {
      const request = { wants: this.pick(['this', 'not'] as const), days: this.someDays(), weight: this.weight() }
      const isInside = day >= 0 && day < this.days
      const locked = this.chance(0.08) || undefined
      const code = isInside && !locked ? undefined : this.pick(codes)
      const date = addDays(this.ward.period.start, day)
      changeCell(this.ward, { nurse, date }, { code, locked, requests: this.chance(0.08) ? [request] : undefined })
    }
    if (this.chance(0.25)) this.wishForStretch(nurse)
  }

  private wishForStretch(nurse: string): void {
    const request: Request = { wants: 'this', days: [this.pick([FREE, 'A'])], weight: this.between(1, 30), whole: true }
    for (let day = this.random.below(this.days), end = day + this.between(2, 5); day < end; day++) {
      changeCell(this.ward, { nurse, date: addDays(this.ward.period.start, day) }, { requests: [request] })
    }
  }

  private rotation(): void {
    const weeks = this.list(1, 3, () => this.list(WEEK, WEEK, () => this.pick([DAY_OFF, this.code()])))
    const places = this.list(1, 2, (index) => ({ nurse: `n${index}`, week: this.random.below(weeks.length) }))
    addRotation(
      this.ward,
      weeks,
      places,
      this.chance(this.size.musts) ? 'firm' : this.pick(['start', 'prefer'] as const),
    )
  }

  private range(min: number, max: number, whole: boolean): { least?: number; most?: number } {
    const [least, most] = this.list(2, 2, () => this.between(min, max) + (whole ? 0 : this.pick([0, 0, 0.5]))).sort(
      (a, b) => a - b,
    )
    return this.pick([{ least }, { most }, { most }, { least, most }, { most: min }])
  }

  private someDays(): Days {
    const names = [DAY_OFF, WORK, WORK, FREE, NIGHT, LEAVE, this.code(), this.code(), this.code()]
    return this.chance(0.03) ? [ANY_DAY] : [...new Set(this.list(1, 2, () => this.pick(names)))]
  }

  private weight(): Rule['weight'] {
    return this.chance(this.size.musts) ? 'must' : this.pick([1, 3, 10, 2.5, 100])
  }

  private code(): string {
    return this.pick(this.ward.shifts).code
  }

  private date(margin = 0): string {
    return addDays(this.ward.period.start, this.between(-margin, this.days - 1 + margin))
  }

  private list<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index))
  }

  private between(least: number, most: number): number {
    return least + this.random.below(most - least + 1)
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)]
  }

  private chance(share: number): boolean {
    return this.random.fraction() < share
  }
}
