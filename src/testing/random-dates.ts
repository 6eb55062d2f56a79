// What a random ward has of changes from a date, credits, balances and real times.
import type { Random } from '../solver/random'
import { WEEK, addDays, daysFrom, lengthOf, type IsoDate } from '../ward/calendar'
import { cellAt, changeCell } from '../ward/cells'
import { earlierInWeek } from '../ward/credit'
import { findShift } from '../ward/days'
import type { Dated } from '../ward/on-date'
import type { Nurse, NurseChange, Request, Shift, ShiftChange, Ward } from '../ward/schema'
import { pick } from './random-edits'

const CREDITS = ['fixed', 'contract', 'contract', 'rostered'] as const

export class DatesDraw {
  constructor(
    private readonly random: Random,
    private readonly ward: Ward,
  ) {}

  /** In place. */
  draw(): void {
    const { ward } = this
    if (this.chance(0.3)) ward.hoursDue = 'working-days'
    for (const shift of ward.shifts) this.shift(shift)
    for (const nurse of ward.nurses) this.nurse(nurse)
    if (this.chance(0.4)) {
      const fields = { margin: 4, side: 'either', charge: 'each', carry: true, ...(this.chance(0.5) && { step: 4 }) }
      ward.rules.push({ id: 'balance', kind: 'contract-hours', weight: 3, fields })
    }
    if (this.chance(0.3)) ward.cover[0].counts = { during: { start: '22:00', end: '08:00' } }
    for (const dated of [...ward.rules, ...ward.cover]) if (this.chance(0.3)) Object.assign(dated, this.dates())
    for (const rule of ward.rules.filter(({ who }) => !who)) {
      if (this.chance(0.2)) rule.except = pick(this.random, [{ nurses: ['n1'] }, { groups: ['team'] }])
    }
  }

  private shift(shift: Shift): void {
    if (shift.kind === 'absence') shift.credit = pick(this.random, CREDITS)
    else if (!shift.times) return
    const changes: Omit<ShiftChange, 'from'>[] = shift.times
      ? [{ minutes: 390 }, { times: { ...shift.times, end: pick(this.random, ['01:30', '09:00']) }, minutes: 600 }]
      : [{ minutes: 240 }, { credit: pick(this.random, CREDITS) }]
    if (this.chance(0.25)) shift.changes = [{ from: this.date(), ...pick(this.random, changes) }]
    if (!shift.tail && this.chance(0.1)) Object.assign(shift, this.dates())
  }

  private nurse(nurse: Nurse): void {
    const { random, ward } = this
    if (this.chance(0.3)) nurse.daysPerWeek = pick(random, [2.5, 3, 4])
    if (this.chance(0.3)) nurse.balance = { on: this.date(), hours: pick(random, [-12, 7.5, 30]) }
    if (this.chance(0.2)) nurse.adjustments = [{ on: this.date(), hours: -5, kind: 'payout' }]
    const dates = [...new Set([this.date(), this.date()])].sort()
    if (this.chance(0.5)) nurse.changes = dates.map((from) => ({ from, ...this.terms() }))
    if (this.chance(0.3)) this.askForWeek(nurse)
    for (const date of dates) {
      const shift = findShift(ward.shifts, cellAt(ward, nurse.id, date).code)
      if (shift?.kind === 'absence')
        changeCell(ward, { nurse: nurse.id, date }, { insteadOf: pick(random, ['', 'N']), locked: true })
      else if (shift?.times) changeCell(ward, { nurse: nurse.id, date }, { times: { ...shift.times, end: '09:20' } })
    }
    if (!this.chance(0.3)) return
    const times = { start: '22:30', end: '08:10' }
    const cell = pick(random, [
      { code: 'N', times },
      { code: 'A', insteadOf: 'N', locked: true as const },
    ])
    if (!ward.shifts[0].tail) changeCell(ward, { nurse: nurse.id, date: this.date() }, cell)
  }

  private terms(): Omit<NurseChange, 'from'> {
    return pick<Omit<NurseChange, 'from'>>(this.random, [
      { hoursPerWeek: pick(this.random, [12, 24, 40, null]) },
      { hoursPerWeek: 30, daysPerWeek: 3 },
      { groups: [] },
      { groups: ['team'] },
      { cannotWork: pick(this.random, [[], ['N']]) },
    ])
  }

  /** Seven days of leave are more than a week's cap, so what each is worth depends on which others are granted. */
  private askForWeek({ id: nurse }: Nurse): void {
    const date = this.date()
    const [first = date] = earlierInWeek(this.ward, date)
    const request: Request = { wants: 'this', days: ['A'], weight: 6, ...(this.chance(0.5) && { whole: true }) }
    for (const day of daysFrom(0, WEEK - 1))
      changeCell(this.ward, { nurse, date: addDays(first, day) }, { requests: [request] })
  }

  private dates(): Dated {
    const [from, until] = [this.date(), this.date()].sort()
    return pick<Dated>(this.random, [{ from }, { until }, { from, until }])
  }

  /** Within the period, or a few days beside it. */
  private date(): IsoDate {
    const { period } = this.ward
    return addDays(period.start, this.random.below(lengthOf(period) + 5) - 3)
  }

  private chance(share: number): boolean {
    return this.random.fraction() < share
  }
}
