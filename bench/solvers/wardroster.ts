// Wardroster itself, as the command line runs it. Its time includes compiling the ward.
import { planOf } from '../../src/planning/plan'
import type { Solver } from '../../src/solving/protocol'
import { createSolver } from '../../src/solving/solver'
import type { CodeRoster } from '../../src/ward/cells'
import type { Ward } from '../../src/ward/schema'
import { startSolver } from '../../src/workers/solver-node'
import type { Found, Run, Solved } from '../run'

export function solveWithWardroster(ward: Ward, run: Run): Promise<Solved> {
  const solver = startSolver(2)
  return solveWith(solver, ward, run).finally(() => solver.dispose())
}

export function solveWithSearch(ward: Ward, run: Run): Promise<Solved> {
  return solveWith(createSolver({ searchesAlone: true }), ward, run)
}

async function solveWith(solver: Solver, ward: Ward, { seed, seconds, stopAt = -Infinity }: Run): Promise<Solved> {
  const bounds = [0]
  const sent: { seconds: number; roster: CodeRoster }[] = []
  const outcome = await solver.solve(
    { ward, revision: 0 },
    { seed, seconds },
    ({ roster, report, seconds: at }) => {
      sent.push({ seconds: at, roster })
      if (report.hard === 0 && report.score.penalty <= stopAt) solver.stop()
    },
    ({ bound }) => void bounds.push(bound),
  )
  const { periodIndex, roster } = planOf(ward)
  const found = sent.map((one): Found => ({ ...one, roster: periodIndex.toRoster(one.roster) }))
  return {
    // The solver sends only rosters that beat the ward's own.
    found: [{ seconds: 0, roster }, ...found],
    seconds: outcome.seconds,
    movesPerSecond: outcome.moves / outcome.seconds,
    bound: Math.max(outcome.bound ?? 0, ...bounds),
    isProven: outcome.reason === 'proven',
  }
}
