// `solve`, `score` and `explain` on wards so small that every roster can be tried.
import { afterEach, expect, test, vi } from 'vitest'
import { explain } from '../advice/conflicts/explain'
import { createAdviceContext } from '../advice/context'
import { parseWard, score, stringifyWard } from '../library/index'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { compareScores, isValid, type Score } from '../problem/score'
import { finished } from '../slicing/finished'
import { Random } from '../solver/random'
import { countingClock } from '../testing/counting-clock'
import { bestScore, rosterCount } from '../testing/exhaustive'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { datesOf } from '../ward/calendar'
import { cellAt, changeCell, isOnStaff, readRoster, writeRoster } from '../ward/cells'
import { findShift } from '../ward/days'
import { LIMITS, type Ward } from '../ward/schema'
import { createSolver } from './solver'

const MOST_ROSTERS = 20_000
const WEIGHTS = [LIMITS.weight, LIMITS.weight, LIMITS.weight - 0.5, 1000, 7, 0.1, 1 / 3, 0.00002]

afterEach(() => void vi.restoreAllMocks())

/** Many have the heaviest weights beside the lightest, squared hours, and entries on days off the staff. */
function harshWard(seed: number): Ward {
  const random = new Random(seed)
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)]
  const drawn = randomWard(seed, { nurses: 3, days: 5, shifts: 2, rules: 4, musts: pick([0.05, 0.15, 0.4]) })
  const weights = pick([[], WEIGHTS.slice(0, 6), WEIGHTS])
  const reweigh = (key: string, value: unknown): unknown =>
    /^(weight|under|over)/.test(key) && typeof value === 'number' ? pick([...weights, value]) : value
  const ward = JSON.parse(JSON.stringify(drawn), reweigh) as Ward
  if (random.below(2) === 0) {
    const fields = { range: { most: pick([0, 4]) }, span: 'period', nights: 'counted', charge: 'squared' }
    ward.rules.push({ id: 'hours', kind: 'hours', weight: LIMITS.weight, fields })
    for (const line of ward.cover) line.weights.under = 'must'
  }
  if (random.below(3) === 0) {
    const [nurse, dates] = [pick(ward.nurses), datesOf(ward.period)]
    Object.assign(nurse, { joins: undefined, leaves: undefined, [pick(['joins', 'leaves'])]: pick(dates) })
    const entry = { code: pick(ward.shifts).code, locked: pick([true, undefined] as const) }
    changeCell(ward, { nurse: nurse.id, date: pick(dates) }, entry)
  }
  return parseWard(stringifyWard(ward))
}

/** A shift that is locked, or has real times, on a day off the staff stays in every roster, and breaks one must. */
function optimumOf(ward: Ward): Score {
  const best = bestScore(planOf(ward).problem)
  const stuck = ward.nurses.flatMap((nurse) =>
    datesOf(ward.period).filter((date) => {
      const { code = '', locked, times } = cellAt(ward, nurse.id, date)
      return (locked ?? times) && !isOnStaff(nurse, date) && findShift(ward.shifts, code)?.kind === 'shift'
    }),
  )
  return { ...best, broken: best.broken + stuck.length }
}

/** As the command line does it, but by a clock that counts. */
async function solve(ward: Ward, seed: number) {
  const now = vi.spyOn(performance, 'now').mockImplementation(countingClock(1))
  let best = { roster: readRoster(ward), report: reportOn(ward) }
  const bounds: number[] = []
  const outcome = await createSolver().solve(
    { ward, revision: 0 },
    { seed, seconds: 2 },
    (found) => void (best = found),
    ({ bound }) => {
      expect(best.report.hard).toBe(0)
      bounds.push(bound)
    },
  )
  now.mockRestore()
  return { ...best, ...outcome, bounds: [...bounds, outcome.bound ?? 0] }
}

/** Says how it ended. */
async function check(ward: Ward, seed: number): Promise<string> {
  const optimum = optimumOf(ward)
  const { roster, report, reason, bound, bounds } = await solve(ward, seed)

  const written = structuredClone(ward)
  writeRoster(written, roster)
  const figures = { hard: report.hard, penalty: report.score.penalty }
  expect(score(parseWard(stringifyWard(written)))).toMatchObject(figures)
  expect(score(ward, { roster })).toMatchObject(figures)

  expect(compareScores(report.score, optimum)).toBeGreaterThanOrEqual(0)
  // Where a must has to be broken, the search does not try every way of breaking one.
  if (optimum.broken === 0) expect(report.score).toMatchObject({ broken: 0, unfilled: optimum.unfilled })
  if (reason === 'proven') expect(report.score).toEqual(optimum)
  if (report.hard > 0) expect(bound).toBeNull()
  expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum.penalty)

  const told = finished(explain(ward, { ...createAdviceContext(), clock: countingClock() }))
  if (told.possible !== null) expect(told.possible).toBe(isValid(optimum))
  if (told.roster) expect(score(ward, { roster: told.roster }).hard).toBe(0)
  return told.possible === null ? 'open' : told.possible ? reason : 'impossible'
}

test('solve, score and explain agree with each other and with exhaustive search', async () => {
  const seen: string[] = []
  for (let seed = 1; seen.length < runs(25); seed++) {
    const ward = harshWard(seed)
    if (rosterCount(planOf(ward).problem) > MOST_ROSTERS) continue
    seen.push(await check(ward, seed).catch((cause) => Promise.reject(new Error(`Seed ${seed}`, { cause }))))
  }
  expect(seen).toEqual(expect.arrayContaining(['proven', 'impossible']))
})
