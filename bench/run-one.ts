// The process that `resultOf` starts.
import { planOf } from '../src/planning/plan'
import { scoreRoster } from '../src/problem/scorer'
import type { Ward } from '../src/ward/schema'
import { gainsOf } from './figures'
import type { Result, Run, Solved, SolverName } from './run'
import { loadWard } from './wards'

/** Each is loaded only when it runs, so that no other adds to its memory. */
const SOLVERS: Readonly<Record<SolverName, () => Promise<(ward: Ward, run: Run) => Promise<Solved>>>> = {
  wardroster: async () => (await import('./solvers/wardroster')).solveWithWardroster,
  search: async () => (await import('./solvers/wardroster')).solveWithSearch,
  rotations: async () => (await import('./solvers/rotations')).fromRotations(),
  'rotations-search': async () => (await import('./solvers/rotations')).fromRotations(await SOLVERS.search()),
  'rotations-wardroster': async () => (await import('./solvers/rotations')).fromRotations(await SOLVERS.wardroster()),
  highs: async () => (await import('./solvers/highs')).solveWithHighs,
  'cp-sat': async () => (await import('./solvers/cp-sat')).solveWithCpSat,
}

const run = JSON.parse(process.argv[2]) as Run
const ward = await loadWard(run.ward)
const solve = await SOLVERS[run.solver]()
const { found, ...figures } = await solve(ward, run)
const peakMegabytes = process.resourceUsage().maxRSS / 1024
const { problem } = planOf(ward)
const points = found.flatMap(({ seconds, roster }) => {
  const { broken, unfilled, penalty } = scoreRoster(problem, roster)
  return broken + unfilled > 0 ? [] : [{ seconds, penalty }]
})
const result: Result = { ...figures, curve: gainsOf(points), peakMegabytes, date: new Date().toISOString() }
console.log(JSON.stringify(result))
