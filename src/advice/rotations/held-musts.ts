// Which nurses get a pattern of some length, and which musts of the coming periods it can be held to.
import { fromEveryWeek, periodMusts, type PeriodMusts } from '../../planning/cycle-periods'
import type { Plan } from '../../planning/plan'
import { scoreCycle } from '../../problem/cycle'
import { firstFeasible } from '../../solver/cycles/designer'
import type { Random } from '../../solver/random'
import { cycleAndBlocks } from './blocks'
import { designerInput, type PatternGroup } from './designer-input'

/** More are designed by asking again, once these are saved. */
const MOST_PATTERNS = 8

export class PatternGrouper {
  /** By a group's first nurse, with all the musts. */
  private readonly wanted = new Map<string, PatternGroup>()
  /** By the number of weeks and a group's first nurse, the musts that the closest pattern broke. */
  private readonly tried = new Map<string, PeriodMusts[] | undefined>()

  constructor(
    private readonly plan: Plan,
    private readonly groups: readonly string[][],
    private readonly random: Random,
  ) {}

  /** Whether each group has a pattern that keeps all its musts in all periods. */
  *keepsAll(weeks: number): Generator<void, boolean> {
    for (const alike of this.groupsFor(weeks)) if (yield* this.firstTry(alike, weeks)) return false
    return true
  }

  /** Each gives up the must that the closest pattern breaks most, the open period's last, until one keeps the rest. */
  *patternGroups(weeks: number): Generator<void, PatternGroup[]> {
    const patterns: PatternGroup[] = []
    for (const alike of this.groupsFor(weeks)) {
      let group = yield* this.withAllMusts(alike)
      for (let broken = yield* this.firstTry(alike, weeks); broken; broken = yield* this.brokenBy(group, weeks)) {
        // A pattern may keep them all by breaking the cycle's own musts, and then the last goes.
        const worst = broken.at(0) ?? group.held.at(-1)
        group = { ...group, held: group.held.filter((must) => must !== worst) }
      }
      for (let at = 0; at + weeks <= alike.length; at += weeks)
        patterns.push({ ...group, nurses: alike.slice(at, at + weeks) })
    }
    return patterns.slice(0, MOST_PATTERNS)
  }

  private groupsFor(weeks: number): string[][] {
    let patterns = 0
    return this.groups.filter(({ length }) => {
      const isNeeded = length >= weeks && patterns < MOST_PATTERNS
      patterns += Math.floor(length / weeks)
      return isNeeded
    })
  }

  private *withAllMusts(nurses: readonly string[]): Generator<void, PatternGroup> {
    const [first] = nurses
    const group = this.wanted.get(first) ?? {
      nurses,
      blocks: cycleAndBlocks(this.plan, first).blocks,
      held: yield* periodMusts(this.plan.periodIndex.ward, first),
    }
    this.wanted.set(first, group)
    return group
  }

  private *firstTry(alike: readonly string[], weeks: number): Generator<void, PeriodMusts[] | undefined> {
    const key = `${weeks} ${alike[0]}`
    if (!this.tried.has(key)) this.tried.set(key, yield* this.brokenBy(yield* this.withAllMusts(alike), weeks))
    return this.tried.get(key)
  }

  /** By the closest pattern, the first to give up first. Undefined if it breaks none, or if there are none to break. */
  private *brokenBy(group: PatternGroup, weeks: number): Generator<void, PeriodMusts[] | undefined> {
    if (group.held.length === 0) return undefined
    const brief = designerInput(this.plan, [{ ...group, nurses: group.nurses.slice(0, weeks) }], weeks)
    const { rank, rows } = yield* firstFeasible(brief, this.random)
    if (rank[0] === 0) return undefined
    const [{ cycle }] = brief.patterns
    return group.held
      .map((must) => ({ must, count: scoreCycle(fromEveryWeek(cycle, [must]), rows[0]).breaches.length }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => Number(a.must.isOpenPeriod) - Number(b.must.isOpenPeriod) || b.count - a.count)
      .map(({ must }) => must)
  }
}
