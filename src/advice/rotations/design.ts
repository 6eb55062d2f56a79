// Rotations for a ward, in the stages of Brucker, Qu, Burke and Post: blocks, cyclic patterns, and the period around them.
import type { Text } from '../../messages/message'
import { fromEveryWeek } from '../../planning/cycle-periods'
import { cycleFor, judgePattern } from '../../planning/cycle-report'
import type { Plan } from '../../planning/plan'
import { scoreCycle } from '../../problem/cycle'
import { isBan } from '../../problem/limits'
import type { Row } from '../../problem/values'
import { kindOf } from '../../rules/catalogue'
import { extentOf } from '../../rules/windows'
import { designPatterns, type Draft } from '../../solver/cycles/designer'
import { Random } from '../../solver/random'
import { WEEK, lengthOf } from '../../ward/calendar'
import { inWeeks } from '../../ward/rotation-edits'
import { rotationsIn } from '../../ward/rotations'
import { designerInput, type PatternGroup } from './designer-input'
import { likeGroups } from './groups'
import { PatternGrouper } from './held-musts'
import { monthAround, type BuiltMonth } from './month'
import { obstacleText, tooFewText } from './obstacles'
import { placesAmong, type StartingWeek } from './places'

export interface DesignOptions {
  /** Without it, a length is chosen that suits the rules. */
  readonly weeks?: number
  /** Only these nurses get patterns. */
  readonly nurses?: readonly string[]
  readonly seed: number
}

export interface DesignedRotation {
  readonly weeks: string[][]
  readonly places: StartingWeek[]
  /** For one nurse and one turn of the cycle. */
  readonly penaltyEach: number
}

export interface Design {
  readonly weeks: number
  readonly rotations: DesignedRotation[]
  /** Sentences on why there are none, or fewer than the nurses could fill. */
  readonly obstacles: Text[]
  readonly month?: BuiltMonth
}

/** Lengths to try after those that the rules suggest, and at how many lengths patterns are designed. */
const USUAL_WEEKS = [4, 5, 6, 3, 2]
const LONGEST_SUGGESTED = 8
const MOST_LENGTHS = 3

export function* designRotations(plan: Plan, options: DesignOptions): Generator<void, Design> {
  const { ward } = plan.periodIndex
  const saved = new Set(rotationsIn(ward).flatMap(({ places }) => places.map(({ nurse }) => nurse)))
  const isFree = (nurse: string): boolean => !saved.has(nurse) && (options.nurses?.includes(nurse) ?? true)
  const groups = likeGroups(ward)
    .map((group) => group.filter(isFree))
    .sort((a, b) => b.length - a.length)
  const largest = groups.at(0)?.length ?? 0
  const shortest = options.weeks ?? Math.min(...USUAL_WEEKS)
  if (largest < shortest) return { weeks: shortest, rotations: [], obstacles: [tooFewText(shortest, largest)] }

  const random = new Random(options.seed)
  const grouper = new PatternGrouper(plan, groups, new Random(options.seed))
  const lengths = options.weeks ? [options.weeks] : lengthsFor(plan, groups[0])
  const designs: Design[] = []
  while (lengths.length > 0 && designs.length < MOST_LENGTHS) {
    const [weeks] = lengths.splice(yield* bestAmong(lengths, grouper), 1)
    const design = yield* designOfLength(plan, groups, yield* grouper.patternGroups(weeks), weeks, random)
    if (design.rotations.length > 0)
      return { ...design, month: yield* monthAround(plan, design.rotations, options.seed) }
    designs.push(design)
  }
  return { ...designs[0], obstacles: designs.flatMap(({ obstacles }) => obstacles) }
}

/** The place of the first length at which every must can be kept in every period, or else the first of all. */
function* bestAmong(lengths: readonly number[], grouper: PatternGrouper): Generator<void, number> {
  for (const [at, weeks] of lengths.entries()) if (yield* grouper.keepsAll(weeks)) return at
  return 0
}

/** First the longest span that a must counts over, since a cycle of that length meets it alike everywhere; then the period. */
function lengthsFor({ periodIndex }: Plan, group: readonly string[]): number[] {
  const [sliding] = cycleFor(periodIndex, group[0], 1).parts
  const counts = periodIndex.ward.rules.filter(
    (rule) => rule.weight === 'must' && Object.values(kindOf(rule).fields).some(({ input }) => input.type === 'span'),
  )
  const musts = sliding.limits.filter((limit) => !isBan(limit) && counts.some(({ id }) => id === limit.rule))
  const spans = musts.map((limit) => Math.ceil(extentOf(limit).length / WEEK)).sort((a, b) => b - a)
  const suggested = [...spans, lengthOf(periodIndex.ward.period) / WEEK].filter(
    (weeks) => weeks > 1 && weeks <= LONGEST_SUGGESTED,
  )
  const lengths = new Set([...suggested.filter(Number.isInteger), ...USUAL_WEEKS])
  return [...lengths].filter((weeks) => weeks <= group.length)
}

/** As many patterns as the groups can fill, and fewer if those do not go together. */
function* designOfLength(
  plan: Plan,
  groups: readonly string[][],
  all: readonly PatternGroup[],
  weeks: number,
  random: Random,
): Generator<void, Design> {
  let obstacles: Text[] = []
  for (let chosen = all; chosen.length > 0;) {
    const draft = yield* draftFor(plan, chosen, weeks, random)
    const patterns = draft.rows.map((row) => weeksOf(plan, row))
    if (draft.rank[0] === 0) return { weeks, rotations: withNurses(plan, groups, chosen, patterns), obstacles }
    obstacles = [obstacleText(plan.periodIndex, chosen, patterns)]
    chosen = fewerGroups(plan, chosen, draft)
  }
  return { weeks, rotations: [], obstacles }
}

/** A lone pattern that cannot keep the musts of its periods is still better than none: the outlook tells of them. */
function* draftFor(plan: Plan, chosen: readonly PatternGroup[], weeks: number, random: Random): Generator<void, Draft> {
  const draft = yield* designPatterns(designerInput(plan, chosen, weeks), random)
  if (draft.rank[0] === 0 || chosen.length > 1 || chosen[0].held.length === 0) return draft
  return yield* designPatterns(designerInput(plan, [{ ...chosen[0], held: [] }], weeks), random)
}

/** Without the last group whose pattern breaks a must, or else the last of all; without half of them if there are many. */
function fewerGroups(plan: Plan, chosen: readonly PatternGroup[], { rows }: Draft): PatternGroup[] {
  const keepsMusts = ({ nurses, held }: PatternGroup, at: number): boolean => {
    const cycle = cycleFor(plan.periodIndex, nurses[0], rows[at].length / WEEK)
    return [cycle, fromEveryWeek(cycle, held)].every((limits) => scoreCycle(limits, rows[at]).broken === 0)
  }
  const ranked = [...chosen.filter(keepsMusts), ...chosen.filter((group, at) => !keepsMusts(group, at))]
  return ranked.slice(0, chosen.length > 3 ? Math.ceil(chosen.length / 2) : -1)
}

function withNurses(
  plan: Plan,
  groups: readonly string[][],
  chosen: readonly PatternGroup[],
  patterns: string[][][],
): DesignedRotation[] {
  return groups.flatMap((group) => {
    const theirs = patterns.filter((_, at) => group.includes(chosen[at].nurses[0]))
    if (theirs.length === 0) return []
    return placesAmong(plan, theirs, group).map((places, at) => ({
      weeks: theirs[at],
      places,
      penaltyEach: judgePattern(plan.periodIndex, group[0], theirs[at]).penalty,
    }))
  })
}

function weeksOf({ periodIndex }: Plan, row: Row): string[][] {
  return inWeeks(Array.from(row, (value) => periodIndex.codeOf(value)))
}
