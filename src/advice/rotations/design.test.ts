import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { judgePattern } from '../../planning/cycle-report'
import { planOf } from '../../planning/plan'
import { reportOn } from '../../planning/report'
import { isBan } from '../../problem/limits'
import { scoreChange } from '../../problem/score'
import { scoreRow } from '../../problem/scorer'
import { runLength } from '../../rules/kinds/run-length'
import { PeriodIndex } from '../../rules/period-index'
import { newRule } from '../../rules/rule'
import { extentOf } from '../../rules/windows'
import { dutchIcu } from '../../samples/dutch-icu'
import { leaveGoals } from '../../samples/leave-goals'
import { twelveHour } from '../../samples/twelve-hour'
import { finished } from '../../slicing/finished'
import { Random } from '../../solver/random'
import { pick } from '../../testing/random-edits'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { WEEK, addDays } from '../../ward/calendar'
import { FREE, WORK } from '../../ward/days'
import { inWeeks, openingWeek } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { patternCover } from './cover'
import { designRotations } from './design'
import { rowOfPlace } from './places'

const designed = (ward: Ward, weeks?: number, seed = 1) => finished(designRotations(planOf(ward), { weeks, seed }))

describe('the Dutch ward', () => {
  const ward = dutchIcu()
  const { weeks, rotations, month } = designed(ward)
  const { periodIndex, problem } = planOf(ward)

  test('gets two patterns of five weeks that cost nothing, each with nights among 22 shifts or more', () => {
    expect(weeks).toBe(5)
    expect(rotations).toHaveLength(2)
    expect(new Set(rotations.flatMap(({ places }) => places.map(({ nurse }) => nurse))).size).toBe(10)
    for (const rotation of rotations) {
      expect(judgePattern(new PeriodIndex(ward), rotation.places[0].nurse, rotation.weeks)).toEqual({
        broken: 0,
        penalty: 0,
        violations: [],
      })
      expect(rotation.weeks.flat().filter(Boolean).length).toBeGreaterThanOrEqual(22)
      expect(rotation.weeks.flat()).toContain('N')
    }
  })

  test('laid over February as they are, they break no nurse’s must', () => {
    for (const { weeks: pattern, places } of rotations) {
      for (const place of places) {
        const nurse = problem.nurses[ward.nurses.findIndex(({ id }) => id === place.nurse)]
        expect(scoreRow(nurse, rowOfPlace(periodIndex, pattern, place)).broken).toBe(0)
      }
    }
  })

  test('they stay inside the cover together', () => {
    const excess = patternCover(periodIndex, rotations).flatMap(({ given, least }) =>
      given.map((heads, day) => heads - least[day]),
    )
    expect(Math.max(...excess)).toBe(0)
  })

  test('the month built around them keeps every must, follows them, and beats the paper’s 340', () => {
    const { hard, score } = reportOn(ward, { roster: month?.roster })
    expect(hard).toBe(0)
    expect(score).toEqual(month?.score)
    expect(score.penalty).toBeLessThanOrEqual(340)
    const follows = rotations.flatMap((rotation) =>
      rotation.places.flatMap((place) =>
        Array.from(
          rowOfPlace(periodIndex, rotation.weeks, place),
          (value, day) => periodIndex.codeOf(value) === month?.roster[place.nurse][day],
        ),
      ),
    )
    expect(follows.filter(Boolean).length).toBeGreaterThan(0.8 * follows.length)
  })
})

test.each([twelveHour, leaveGoals])('patterns are found for %o, with a month that keeps every must', (sample) => {
  const { rotations, month } = designed(sample())
  expect(rotations.length).toBeGreaterThan(1)
  expect(month?.score).toMatchObject({ broken: 0, unfilled: 0 })
})

test('too few like nurses are given as the reason', () => {
  const { weeks, rotations, obstacles } = designed(dutchIcu(), 12)
  expect([weeks, rotations]).toEqual([12, []])
  expect(obstacles.map(say)).toEqual([
    'A rotation of 12 weeks needs 12 nurses with the same hours, shifts and rules, and the largest such group has 11.',
  ])
})

test('a rule that stands in the way is named', () => {
  const ward = twelveHour()
  // Runs of exactly four days on and four off come round after eight days, never after fourteen.
  const rules = [WORK, FREE].map((of, at) => ({
    ...newRule(runLength, { of: [of], range: { least: 4, most: 4 } }, 'must', { label: 'Four on, four off' }),
    id: `r${at}`,
  }))
  const { rotations, obstacles } = designed({ ...ward, nurses: ward.nurses.slice(0, 2), rules }, 2)
  expect(rotations).toEqual([])
  expect(obstacles.map(say)).toEqual([
    expect.stringContaining('No pattern of 2 weeks was found. The closest breaks “Four on, four off”'),
  ])
})

/** The ward with its period as some cycles, without the dates and places that a pattern knows nothing of. */
function unrolled(ward: Ward, days: number): Ward {
  const start = openingWeek(ward)
  return { ...ward, period: { start, end: addDays(start, days - 1) } }
}

function slidesOnly(ward: Ward): Ward['rules'] {
  const long = planOf(unrolled(ward, 10 * WEEK)).problem.nurses[0].limits
  const isOfPeriod = ({ id }: { id: string }) =>
    long.some((limit) => limit.rule === id && !isBan(limit) && extentOf(limit).length > 7 * WEEK)
  return ward.rules.filter((rule) => !isOfPeriod(rule))
}

/** Three like nurses, under random rules that slide. */
function slidingWard(seed: number): Ward {
  // One more turn costs the same only where nothing changes from a date.
  const drawn = randomWard(seed, { nurses: 3, rules: 9, musts: 0.15, dated: 0 })
  const nurses = ['n0', 'n1', 'n2'].map((id) => ({ id, name: id, groups: ['team'], hoursPerWeek: 32 }))
  const rules = drawn.rules.map((rule) => ({ ...rule, who: undefined }))
  const plain = { ...drawn, nurses, rules, cells: {}, holidays: [], timeZone: 'UTC', rotations: undefined }
  return { ...plain, rules: slidesOnly(plain) }
}

/** By the plain scorer. */
function oneMoreTurn(ward: Ward, weeks: string[][]) {
  const [shorter, longer] = [4, 5].map((turns) => {
    const { periodIndex, problem } = planOf(unrolled(ward, turns * weeks.length * WEEK))
    return scoreRow(problem.nurses[0], rowOfPlace(periodIndex, weeks, { nurse: 'n0', week: 0 }))
  })
  return scoreChange(shorter, longer)
}

test('on random wards, one more turn of any pattern adds what it is judged to cost', () => {
  let costly = 0
  const property = fc.property(fc.nat(), (seed) => {
    const [ward, random] = [slidingWard(seed), new Random(seed)]
    const codes = ['', ...ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code)]
    const weeks = inWeeks(Array.from({ length: WEEK * (2 + (seed % 2)) }, () => pick(random, codes)))
    const { broken, penalty } = judgePattern(new PeriodIndex(ward), 'n0', weeks)
    const added = oneMoreTurn(ward, weeks)
    expect(added.penalty).toBeCloseTo(penalty, 3)
    expect(added.broken > 0).toBe(broken > 0)
    if (penalty > 0) costly++
  })
  fc.assert(property, { seed: 6, numRuns: runs(20), endOnFailure: true })
  expect(costly).toBeGreaterThan(7)
})

test('on random wards, one more turn of a designed pattern adds its stated cost and breaks no must', () => {
  const seen = { patterns: 0, costly: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const ward = slidingWard(seed)
    for (const { weeks, penaltyEach } of designed(ward, 2 + (seed % 2), seed).rotations) {
      const added = oneMoreTurn(ward, weeks)
      expect(added.penalty).toBeCloseTo(penaltyEach, 3)
      expect(added.broken).toBe(0)
      seen.patterns++
      if (penaltyEach > 0) seen.costly++
    }
  })
  fc.assert(property, { seed: 6, numRuns: runs(4), endOnFailure: true })
  expect(seen.patterns).toBeGreaterThan(1)
  expect(seen.costly).toBeGreaterThan(0)
})
