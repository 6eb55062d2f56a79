// A ward, as the designer of patterns needs to see it.
import { fromEveryWeek, type PeriodMusts } from '../../planning/cycle-periods'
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
import { WEEK, modulo } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import { lastingWard } from '../../ward/lasting'
import { rotationsIn } from '../../ward/rotations'
import { countedBy, patternCover } from './cover'

/** The like nurses who would work one pattern. */
export interface PatternGroup {
  readonly nurses: readonly string[]
  readonly blocks: readonly Block[]
  /** The musts of real periods that the pattern is held to. */
  readonly held: readonly PeriodMusts[]
}

/** Its lines are the parts of the ward's, and then one for all shifts together. What saved rotations give is taken off them. */
export function designerInput({ periodIndex, problem }: Plan, groups: readonly PatternGroup[], weeks: number): Brief {
  const ward = lastingWard(periodIndex.ward)
  const saved = rotationsIn(ward)
  const taken = new Set([
    ...groups.flatMap(({ nurses }) => nurses),
    ...saved.flatMap(({ places }) => places.map(({ nurse }) => nurse)),
  ])
  const others = periodIndex.members.filter(({ nurse, first, last }) => !taken.has(nurse.id) && first <= last)
  const lineOf = (shifts: WeekLine['shifts'], counts: (nurse: string) => boolean): Omit<WeekLine, 'least' | 'most'> => {
    const counted = others.filter(({ nurse }) => counts(nurse.id))
    return {
      shifts,
      counts: groups.map(({ nurses }) => counts(nurses[0])),
      others: counted.length,
      capacity: sum(
        counted.flatMap(({ index }) => shifts.map(({ values }) => weeklyMost(problem.nurses[index], values))),
      ),
    }
  }
  const lines = patternCover(periodIndex, saved).flatMap(({ parts, least, most }, at) => {
    const nurses = countedBy(ward, ward.cover[at])
    return parts
      .filter(({ shifts }) => shifts.length > 0)
      .map(({ shifts, given, isLeast, isMost }): WeekLine => {
        // A part is put on the day on which its earliest shifts start, so the small hours are those of a night.
        const [{ offset: first }] = shifts
        const days = least.map((_, day) => modulo(day - first, WEEK))
        const moved = shifts.map(({ offset, values }) => ({ offset: offset - first, values }))
        return {
          ...lineOf(moved, (nurse) => nurses.has(nurse)),
          least: days.map((day) => (isLeast ? Math.max(0, least[day] - Math.floor(given[day])) : 0)),
          most: days.map((day) => (isMost ? Math.max(0, (most[day] ?? Infinity) - Math.ceil(given[day])) : Infinity)),
        }
      })
  })

  // A shift needs as many nurses as the largest of the lines that count it alone.
  const needs = Array.from({ length: problem.values }, (_, value) => {
    const own = lines.filter(
      ({ shifts }) => shifts.length === 1 && shifts[0].values.key === String(value) && value !== OFF,
    )
    return Array.from({ length: WEEK }, (_none, day) => Math.max(0, ...own.map(({ least }) => least[day])))
  })
  const all = needs[OFF].map((_, day) => sum(needs.map((week) => week[day])))
  return {
    patterns: groups.map(({ nurses, blocks, held }) => {
      const cycle = cycleFor(periodIndex, nurses[0], weeks)
      return { cycle, blocks, further: held.length > 0 ? fromEveryWeek(cycle, held) : undefined }
    }),
    lines: [
      ...lines,
      {
        ...lineOf([{ offset: 0, values: periodIndex.set([WORK]) }], () => true),
        least: all,
        most: all.map(() => Infinity),
      },
    ],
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
