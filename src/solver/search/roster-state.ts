import type { Roster, Row } from '../../problem/values'
import type { Model } from '../compile/model'
import { UNFILLED } from '../cost'
import { CoverState } from './cover-state'
import { RowState } from './row-state'

/**
 * A roster under search. A neighbourhood writes a trial into one row or two, and asks for it to be made if it adds at
 * most `allowance` to the charge. Each part of the charge is worked out only while the trial can still pass.
 */
export class RosterState {
  readonly rows: readonly RowState[]
  readonly cover: CoverState
  readonly days: number
  readonly values: number
  /** Scratch space for a price on each of one nurse's cells. */
  readonly prices: Float64Array
  allowance = 0
  /** Whether the last swap would have been made but for the nurses' counters. */
  onlyCountersObjected = false
  /** The true cost of all rows. */
  private rowsCost = 0

  /** No row is placed yet. */
  constructor(readonly model: Model) {
    this.days = model.days
    this.values = model.values
    this.prices = new Float64Array(model.days * model.values)
    this.rows = model.nurses.map((nurse, index) => new RowState(nurse, model.cover.feeds[index]))
    this.cover = new CoverState(model.cover, model.values)
  }

  /** The roster's true cost. */
  get cost(): number {
    return this.rowsCost + this.cover.cost
  }

  /** Whether the running sum may be off, since light costs lose digits beside that of a must, until `resum`. */
  get mayBeRounded(): boolean {
    return !Number.isInteger(this.cost) || this.model.levels.unfilled > UNFILLED
  }

  /** What the search charges for the cover and for these rows. */
  charge(nurses: readonly RowState[]): number {
    return nurses.reduce((sum, nurse) => sum + nurse.charge(), this.cover.charge())
  }

  copy(): Roster {
    return this.rows.map(({ row }) => row.slice())
  }

  /** Takes a row out of the roster, or some days of it, until `place` puts one back on the same days. */
  lift(nurse: RowState, from?: number, to?: number): void {
    this.cover.place(nurse.feeds, nurse.row, -1, from, to)
    this.rowsCost -= nurse.cost
  }

  place(nurse: RowState, row: Row, from?: number, to?: number): void {
    nurse.load(row)
    this.cover.place(nurse.feeds, row, 1, from, to)
    this.rowsCost += nurse.cost
  }

  load(roster: Roster): void {
    for (const [index, nurse] of this.rows.entries()) {
      this.lift(nurse)
      this.place(nurse, roster[index])
    }
    this.resum()
  }

  /** Whether cover and counters are charged their prices or their true costs. */
  setPriced(priced: boolean): void {
    this.cover.setPriced(priced)
    for (const nurse of this.rows) nurse.setPriced(priced)
  }

  resum(): void {
    this.rowsCost = this.rows.reduce((sum, { cost }) => sum + cost, 0)
    this.cover.resum()
  }

  tryChange(nurse: RowState, from: number, to: number): boolean {
    let change = nurse.walk(from, to)
    if (change === Infinity) return false
    const { cover } = this
    change += cover.shift(nurse.feeds, nurse.row, nurse.trial, from, to)
    cover.shift(nurse.feeds, nurse.trial, nurse.row, from, to)
    if (change - nurse.charged > this.allowance || change + nurse.recount() > this.allowance) return false
    this.commit(nurse, true)
    return true
  }

  /** For two nurses whose trials hold each other's values. */
  trySwap(one: RowState, other: RowState, from: number, to: number): boolean {
    this.onlyCountersObjected = false
    let change = one.walk(from, to)
    if (change === Infinity) return false
    change += other.walk(from, to)
    if (change === Infinity) return false
    const coverDiffers = one.feeds !== other.feeds
    if (coverDiffers) {
      const { cover } = this
      change += cover.shift(one.feeds, one.row, one.trial, from, to)
      change += cover.shift(other.feeds, other.row, other.trial, from, to)
      cover.shift(one.feeds, one.trial, one.row, from, to)
      cover.shift(other.feeds, other.trial, other.row, from, to)
    }
    if (change - one.charged - other.charged > this.allowance) return false
    this.onlyCountersObjected = change < this.allowance
    change += one.recount()
    if (change - other.charged > this.allowance || change + other.recount() > this.allowance) return false
    this.commit(one, coverDiffers)
    this.commit(other, coverDiffers)
    return true
  }

  private commit(nurse: RowState, coverChanges: boolean): void {
    if (coverChanges) {
      this.cover.place(nurse.feeds, nurse.row, -1, nurse.from, nurse.to)
      this.cover.place(nurse.feeds, nurse.trial, 1, nurse.from, nurse.to)
    }
    this.rowsCost -= nurse.cost
    nurse.commit()
    this.rowsCost += nurse.cost
  }
}
