// The process that `runApart` starts.
import { reportOn } from '../src/rules/report'
import { readRoster } from '../src/ward/cells'
import { startSolver } from '../src/workers/node'
import type { Solver } from '../src/workers/protocol'
import { createSolver } from '../src/workers/solver'
import { solveWithPrototype } from './prototype'
import type { Result, Run, Solved } from './run'
import { loadWard } from './wards'

async function solveWith(solver: Solver, { ward: name, seed, seconds }: Run): Promise<Solved> {
  const ward = await loadWard(name)
  let best = { roster: readRoster(ward), seconds: 0 }
  const outcome = await solver.solve({ ward, revision: 0 }, { seed, seconds }, (found) => void (best = found))
  return {
    roster: best.roster,
    seconds: outcome.seconds,
    secondsToBest: best.seconds,
    movesPerSecond: outcome.moves / outcome.seconds,
    bound: outcome.bound ?? undefined,
    isProven: outcome.reason === 'proven',
  }
}

const SOLVERS: Readonly<Record<Run['solver'], (run: Run) => Promise<Solved>>> = {
  search: (run) => solveWith(createSolver(), run),
  wardroster(run) {
    const solver = startSolver(2)
    return solveWith(solver, run).finally(() => solver.dispose())
  },
  prototype: solveWithPrototype,
  highs: async (run) => (await import('./highs-peer')).solveWithHighs(run),
}

const run = JSON.parse(process.argv[2]) as Run
const { roster, ...figures } = await SOLVERS[run.solver](run)
const peakMegabytes = process.resourceUsage().maxRSS / 1024
const { hard, score } = reportOn(await loadWard(run.ward), { roster })
const result: Result = { hard, penalty: score.penalty, peakMegabytes, ...figures }
console.log(JSON.stringify(result))
