// The small changes that could ease one violation: a few days rewritten, or swapped with a colleague.
import type { Plan } from '../../planning/plan'
import type { CoverLimit } from '../../problem/limits'
import { OFF, type Roster, type Value } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { isOpen, type CellWrite } from './changes'
import type { LimitSum } from './incremental-scorer'

/** In days, before a run is widened to keep shifts of two cells whole. */
const LONGEST_SWAP = 3
const LONGEST_REWRITE = 2

/** Where a step may begin: a nurse's days, what one of them should come to hold, and the colleagues to swap with. */
interface StepStart {
  readonly nurse: number
  readonly first: number
  readonly last: number
  readonly isWanted: (value: Value) => boolean
  readonly partners: readonly number[]
}

export class Steps {
  /** For each value, the one that must follow it. */
  private readonly tails: (Value | undefined)[]
  private readonly everyone: number[]

  /** `roster` is read as it stands at each call. No day before `from` changes. */
  constructor(
    private readonly plan: Plan,
    private readonly roster: Roster,
    private readonly from: number,
  ) {
    const { periodIndex } = plan
    this.tails = [
      undefined,
      ...periodIndex.ward.shifts.map(({ tail }) => (tail === undefined ? tail : periodIndex.valueOf(tail))),
    ]
    this.everyone = [...roster.keys()]
  }

  /** The shortest come first. A few come twice. */
  *easing(sum: LimitSum): Generator<CellWrite[]> {
    const starts =
      sum.nurse === undefined
        ? this.coverStarts(sum.limit, sum.total)
        : [{ nurse: sum.nurse, first: sum.first, last: sum.last, isWanted: () => true, partners: this.everyone }]
    for (let length = 1; length <= LONGEST_SWAP; length++) {
      for (const stepStart of starts) {
        const lastStart = Math.min(stepStart.last, this.plan.problem.days - length)
        for (let start = Math.max(this.from, stepStart.first - length + 1); start <= lastStart; start++) {
          yield* this.onRun(stepStart, start, start + length - 1)
        }
      }
    }
  }

  private coverStarts({ least, terms }: CoverLimit, total: number): StepStart[] {
    const way = least && total < least.amount ? 1 : -1
    return terms.flatMap(({ nurses, day, values, sign }) => {
      const partners = this.everyone.filter((other) => !nurses.includes(other))
      const isWanted = (value: Value): boolean => Boolean(values.has[value]) === way * sign > 0
      return nurses
        .filter((nurse) => !isWanted(this.roster[nurse][day]))
        .map((nurse) => ({ nurse, first: day, last: day, isWanted, partners }))
    })
  }

  private *onRun({ nurse, first, isWanted, partners }: StepStart, start: number, end: number): Generator<CellWrite[]> {
    const { roster } = this
    const row = roster[nurse]
    if (end - start < LONGEST_REWRITE) {
      for (const value of this.plan.problem.nurses[nurse].choices[start].members) {
        if (value === row[start] || value === row[end] || !isWanted(value) || this.tails.includes(value)) continue
        const writes = this.rewritten(nurse, start, end, value)
        if (this.areAllowed(writes)) yield writes
      }
    }
    for (const other of partners) {
      const theirs = roster[other]
      if (theirs[start] === row[start] || theirs[end] === row[end] || !isWanted(theirs[Math.max(first, start)]))
        continue
      const writes = this.swapped(nurse, other, start, end)
      if (this.areAllowed(writes)) yield writes
    }
  }

  /** What is left of a shift of two cells becomes a day off. */
  private rewritten(nurse: number, start: number, end: number, value: Value): CellWrite[] {
    const tail = this.tails[value]
    const values = daysFrom(start, end).flatMap(() => (tail === undefined ? [value] : [value, tail]))
    const last = Math.min(start + values.length, this.plan.problem.days) - 1
    return this.widened([nurse], start, last)
      .map((day) => ({ nurse, day, value: values[day - start] ?? OFF }))
      .filter((write) => write.value !== this.roster[nurse][write.day])
  }

  private swapped(one: number, other: number, start: number, end: number): CellWrite[] {
    const writes: CellWrite[] = []
    for (const day of this.widened([one, other], start, end)) {
      const [own, theirs] = [this.roster[one][day], this.roster[other][day]]
      if (own !== theirs) writes.push({ nurse: one, day, value: theirs }, { nurse: other, day, value: own })
    }
    return writes
  }

  private widened(nurses: readonly number[], start: number, end: number): number[] {
    const isSplitAfter = (day: number): boolean =>
      day >= 0 &&
      day + 1 < this.plan.problem.days &&
      nurses.some((nurse) => this.tails[this.roster[nurse][day]] === this.roster[nurse][day + 1])
    while (isSplitAfter(start - 1)) start--
    while (isSplitAfter(end)) end++
    return daysFrom(start, end)
  }

  /** A chain changes no cell twice. */
  private areAllowed(writes: readonly CellWrite[]): boolean {
    const { plan, roster } = this
    return writes.every(
      ({ nurse, day, value }) =>
        day >= this.from &&
        roster[nurse][day] === plan.roster[nurse][day] &&
        isOpen(plan, nurse, day) &&
        plan.problem.nurses[nurse].choices[day].has[value],
    )
  }
}
