// What patterns give to the cover of a usual week, and whether the other nurses can work what they leave.
import type { Value, ValueSet } from '../../problem/values'
import { WEEK, type Block } from './blocks'

/** A cover line over one week. A pattern's nurses together work each of its weeks once in every week. */
export interface WeekLine {
  /** What it counts of a day, and of those up to a week later. */
  readonly shifts: readonly { readonly offset: number; readonly values: ValueSet }[]
  /** For each pattern, whether its nurses count. */
  readonly counts: readonly boolean[]
  /** For each weekday. */
  readonly least: readonly number[]
  readonly most: readonly number[]
  /** How many nurses outside the patterns count, and how many heads a week they could give at the most. */
  readonly others: number
  readonly capacity: number
}

export interface LineVerdict {
  /** Heads above the most. */
  readonly over: number
  /** Heads that the other nurses are too few for, or could work only outside any block. */
  readonly left: number
  readonly unevenness: number
}

/** A remainder of more heads than this on some day is taken to leave room for runs of any shape. */
const LAYERS = 3

export class WeekCover {
  readonly given: Int32Array[]
  private readonly verdicts: (LineVerdict | undefined)[]
  private readonly shapes: Shapes[]

  constructor(
    readonly lines: readonly WeekLine[],
    blocks: readonly Block[],
  ) {
    this.given = lines.map(() => new Int32Array(WEEK))
    this.verdicts = lines.map(() => undefined)
    this.shapes = lines.map(({ shifts }) => new Shapes(shifts.length === 1 ? blocks : [], shifts[0].values))
  }

  change(pattern: number, day: number, old: Value, value: Value): void {
    for (let line = 0; line < this.lines.length; line++) {
      const { shifts, counts } = this.lines[line]
      for (let at = 0; counts[pattern] && at < shifts.length; at++) {
        const { offset, values } = shifts[at]
        const more = values.has[value] - values.has[old]
        if (more === 0) continue
        this.given[line][(day + WEEK - offset) % WEEK] += more
        this.verdicts[line] = undefined
      }
    }
  }

  verdictOn(line: number): LineVerdict {
    return (this.verdicts[line] ??= this.judge(line))
  }

  private judge(line: number): LineVerdict {
    const { least, most, others, capacity } = this.lines[line]
    const given = this.given[line]
    let [over, left, unevenness, lacking, highest] = [0, 0, 0, 0, 0]
    for (let day = 0; day < WEEK; day++) {
      const remainder = Math.max(0, least[day] - given[day])
      over += Math.max(0, given[day] - most[day])
      left += Math.max(0, remainder - others)
      unevenness += (least[day] - given[day]) ** 2 / Math.max(1, least[day])
      lacking += remainder
      highest = Math.max(highest, remainder)
    }
    let profile = 0
    for (let day = 0; day < WEEK; day++) profile |= Math.max(0, least[day] - given[day]) << (2 * day)
    const unshaped = others > 0 && highest <= LAYERS ? this.shapes[line].leftOver(profile) : 0
    return { over, left: Math.max(left, lacking - capacity) + unshaped, unevenness }
  }
}

/** A profile has two bits for each weekday, with the heads that are lacking there. */
class Shapes {
  /** The runs of the line's shifts that blocks hold, as profiles. */
  private readonly runs: number[]
  private readonly known = new Map<number, number>([[0, 0]])

  constructor(blocks: readonly Block[], { has }: ValueSet) {
    const runs = new Set<number>()
    for (const { weekday, values } of blocks) {
      for (let day = 0, run = 0; day <= values.length; day++) {
        if (day < values.length && has[values[day]]) run |= 1 << (2 * ((weekday + day) % WEEK))
        else {
          if (run > 0) runs.add(run)
          run = 0
        }
      }
    }
    this.runs = [...runs]
  }

  /** The fewest heads that are left when the profile is cut into runs. */
  leftOver(profile: number): number {
    const known = this.runs.length === 0 ? 0 : this.known.get(profile)
    if (known !== undefined) return known
    const lacking = (profile | (profile >> 1)) & 0x1555
    const first = lacking & -lacking
    let least = 1 + this.leftOver(profile - first)
    for (const run of this.runs) {
      if (least > 0 && run & first && (run & lacking) === run) least = Math.min(least, this.leftOver(profile - run))
    }
    this.known.set(profile, least)
    return least
  }
}
