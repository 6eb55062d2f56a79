// A ward, as the designer of patterns needs to see it.
import { cycleFor } from '../../planning/cycle-report'
import type { Plan } from '../../planning/plan'
import type { NurseProblem } from '../../problem/problem'
import { OFF, type ValueSet } from '../../problem/values'
import { trimLimits } from '../../solver/compile/trim'
import type { Block } from '../../solver/cycles/blocks'
import type { Brief } from '../../solver/cycles/designer'
import type { WeekLine } from '../../solver/cycles/week-cover'
import { tuningFor } from '../../solver/tuning'
import { sum } from '../../ward/arithmetic'
import { WEEK } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import { countedBy, patternCover } from './cover'

/** The like nurses who would work one pattern. */
export interface PatternGroup {
  readonly nurses: readonly string[]
  readonly blocks: readonly Block[]
}

/** Its lines are the ward's, and then one for all shifts together. What saved rotations give is taken off them. */
export function designerInput({ periodIndex, problem }: Plan, groups: readonly PatternGroup[], weeks: number): Brief {
  const { ward } = periodIndex
  const saved = ward.rotations ?? []
  const taken = new Set([
    ...groups.flatMap(({ nurses }) => nurses),
    ...saved.flatMap(({ places }) => places.map(({ nurse }) => nurse)),
  ])
  const others = periodIndex.members.filter(({ nurse, first, last }) => !taken.has(nurse.id) && first <= last)
  const lineOf = (sets: readonly ValueSet[], counts: (nurse: string) => boolean): Omit<WeekLine, 'least' | 'most'> => {
    const counted = others.filter(({ nurse }) => counts(nurse.id))
    const capacity = counted.reduce((sum, { index }) => sum + weeklyMost(problem.nurses[index], sets[0]), 0)
    return {
      sets,
      counts: groups.map(({ nurses }) => counts(nurses[0])),
      others: counted.length,
      capacity: sets.length * capacity,
    }
  }
  const lines = patternCover(periodIndex, saved).map(({ given, least, most }, at): WeekLine => {
    const { sets, nurses } = countedBy(periodIndex, ward.cover[at])
    return {
      ...lineOf(sets, (nurse) => nurses.has(nurse)),
      least: least.map((count, day) => Math.max(0, count - Math.floor(given[day]))),
      most: most.map((count = Infinity, day) => Math.max(0, count - Math.ceil(given[day]))),
    }
  })

  // A shift needs as many nurses as the largest of the lines that count it alone.
  const needs = Array.from({ length: problem.values }, (_, value) => {
    const own = lines.filter(({ sets }) => sets.length === 1 && sets[0].key === String(value) && value !== OFF)
    return Array.from({ length: WEEK }, (_none, day) => Math.max(0, ...own.map(({ least }) => least[day])))
  })
  const all = needs[OFF].map((_, day) => sum(needs.map((week) => week[day])))
  return {
    patterns: groups.map(({ nurses, blocks }) => ({ cycle: cycleFor(periodIndex, nurses[0], weeks), blocks })),
    lines: [...lines, { ...lineOf([periodIndex.set([WORK])], () => true), least: all, most: all.map(() => Infinity) }],
    shares: needs.map((week) => sum(week) / (sum(all) || 1)),
    ...tuningFor(problem),
  }
}

/** The most days a week that the nurse can hold one of these values, as far as musts that count single days tell. */
function weeklyMost(nurse: NurseProblem, set: ValueSet): number {
  const open = set.members.filter((value) => nurse.choices.some(({ members, has }) => members.length > 1 && has[value]))
  const mosts = trimLimits(nurse).totals.map(({ most, base, windows, firstDay, lastDay }) => {
    const isPlain = windows.every(
      ({ sets, amount, first, last, step }) =>
        sets.length === 1 && amount > 0 && step === 1 && first === firstDay && last === lastDay,
    )
    if (most?.weight !== 'must' || !isPlain) return WEEK
    const amountOf = (value: number): number =>
      windows.reduce((sum, { sets, amount }) => sum + sets[0].has[value] * amount, 0)
    const least = Math.min(...open.map(amountOf))
    return least > 0 ? (WEEK * Math.floor(Math.max(0, most.amount - base) / least)) / (lastDay - firstDay + 1) : WEEK
  })
  return open.length === 0 ? 0 : Math.min(WEEK, ...mosts)
}
