// Seeded sick calls, each repaired by Wardroster and by HiGHS on the 0/1 programme.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAdviceContext } from '../src/advice/context'
import { writesBetween } from '../src/advice/fixes/changes'
import { withSickness } from '../src/advice/sick-call/gap'
import { repairGap } from '../src/advice/sick-call/repair'
import { sickCallOf, type SickCall } from '../src/advice/sick-call/sickness'
import { planOf, problemOfPart } from '../src/planning/plan'
import { reportOn } from '../src/planning/report'
import { keptCloseTo } from '../src/problem/departures'
import type { Problem } from '../src/problem/problem'
import { sumScores, type Score } from '../src/problem/score'
import { scoreRoster } from '../src/problem/scorer'
import { finished } from '../src/slicing/finished'
import { Random } from '../src/solver/random'
import { addDays, datesOf } from '../src/ward/calendar'
import { shiftAt } from '../src/ward/edits'
import type { Ward } from '../src/ward/schema'
import type { Options } from './options'
import { RESULTS } from './run'
import { alarm, median, namedTable, note } from './table'

const LONGEST_CALL = 5

interface Outcome extends Score {
  readonly cells: number
  readonly seconds: number
  readonly isProven: boolean
}

/** One to five days, from a day on which the nurse works. */
export function sickCalls(ward: Ward, count: number): SickCall[] {
  const random = new Random(1)
  const worked = ward.nurses
    .flatMap(({ id }) => datesOf(ward.period).map((date) => ({ nurse: id, date })))
    .filter((cell) => shiftAt(ward, cell)?.kind === 'shift')
  return random
    .shuffled(worked)
    .slice(0, count)
    .map(({ nurse, date }) =>
      sickCallOf(ward, { nurse, dates: { start: date, end: addDays(date, random.below(LONGEST_CALL)) } }),
    )
}

export async function benchRepairs(ward: Ward, { seeds = 50 }: Options): Promise<void> {
  const calls = sickCalls(ward, seeds)
  const ours = calls.map((call) => ourRepair(ward, call))
  const optima: Outcome[] = []
  for (const call of calls) optima.push(await keptOptimum(ward, call))
  const isOptimal = ({ broken, unfilled, cells }: Outcome, index: number): boolean =>
    broken === 0 && unfilled === optima[index].unfilled && cells <= optima[index].cells
  if (ours.some((one, index) => one.isProven && !isOptimal(one, index))) alarm('a repair was wrongly called the fewest')

  const print = namedTable(`${calls.length} sick calls of 1 to ${LONGEST_CALL} days in a solved month of demo`, {
    Solver: 10,
    'No must broken': 0,
    'As the optimum': 0,
    Proven: 0,
    'Left unfilled': 0,
    'Changed cells': 0,
    'Penalty, median': 0,
    'Median (s)': 0,
    'Slowest (s)': 0,
  })
  for (const [solver, outcomes] of Object.entries({ wardroster: ours, highs: optima })) {
    const seconds = outcomes.map((outcome) => outcome.seconds)
    print({
      Solver: solver,
      'No must broken': outcomes.filter(({ broken }) => broken === 0).length,
      'As the optimum': outcomes.filter(isOptimal).length,
      Proven: outcomes.filter(({ isProven }) => isProven).length,
      'Left unfilled': sumScores(outcomes).unfilled,
      'Changed cells': outcomes.reduce((sum, { cells }) => sum + cells, 0),
      'Penalty, median': median(outcomes.map(({ penalty }) => penalty)),
      'Median (s)': median(seconds).toFixed(1),
      'Slowest (s)': Math.max(...seconds).toFixed(1),
    })
  }
}

function ourRepair(ward: Ward, call: SickCall): Outcome {
  const began = performance.now()
  const { effect, changes, isFewest } = finished(repairGap(ward, call, createAdviceContext()))
  const seconds = (performance.now() - began) / 1000
  const score = sumScores([reportOn(withSickness(ward, call)).score, effect])
  return { ...score, cells: changes.length, seconds, isProven: isFewest }
}

/** It is kept under the very ward and call, so another roster never meets an old optimum. */
async function keptOptimum(ward: Ward, call: SickCall): Promise<Outcome> {
  const hash = createHash('sha256')
    .update(JSON.stringify([ward, call]))
    .digest('hex')
    .slice(0, 16)
  const file = join(RESULTS, `sick-call_highs_${hash}.json`)
  if (existsSync(file)) note(`Figures for highs are kept results; delete them from ${RESULTS} to run it again.`)
  else {
    mkdirSync(RESULTS, { recursive: true })
    writeFileSync(file, JSON.stringify(await optimumFor(withSickness(ward, call), call)))
  }
  return JSON.parse(readFileSync(file, 'utf8')) as Outcome
}

/** Stated apart from the repair's own problem: every must, and a head that outweighs all cells. It ignores the penalty. */
async function optimumFor(sick: Ward, call: SickCall): Promise<Outcome> {
  const { optimumOf } = await import('../src/testing/optimum')
  const began = performance.now()
  const plan = planOf(sick)
  const dates = { start: call.dates.start, end: sick.period.end }
  const open = problemOfPart(plan, { nurses: sick.nurses.map(({ id }) => id), dates })
  const weight = sick.nurses.length * open.days + 1
  const musts: Problem = {
    ...open,
    nurses: open.nurses.map((nurse) => ({
      ...nurse,
      limits: nurse.limits.filter(({ least, most }) => (least ?? most)?.weight === 'must'),
    })),
    cover: open.cover.map((limit) => ({ ...limit, least: limit.least && { ...limit.least, weight } })),
  }
  const roster = optimumOf(keptCloseTo(musts, plan.roster, { cell: 1 }))?.roster ?? plan.roster
  const seconds = (performance.now() - began) / 1000
  const { broken, unfilled, penalty } = scoreRoster(plan.problem, roster)
  return { broken, unfilled, penalty, cells: writesBetween(plan.roster, roster).length, seconds, isProven: true }
}
