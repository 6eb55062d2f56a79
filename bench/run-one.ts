// The process that `runApart` starts.
import { reportOn } from '../src/rules/report'
import { readRoster } from '../src/ward/cells'
import { createSolver } from '../src/workers/solver'
import { solveWithPrototype, type Solved } from './prototype'
import type { Result, Run } from './run'
import { loadWard } from './wards'

async function solveWithWardroster({ ward: name, seed, seconds }: Run): Promise<Solved> {
  const ward = await loadWard(name)
  let best = { roster: readRoster(ward), seconds: 0 }
  const outcome = await createSolver().solve({ ward, revision: 0 }, { seed, seconds }, (found) => void (best = found))
  return { roster: best.roster, secondsToBest: best.seconds, movesPerSecond: outcome.moves / outcome.seconds }
}

const run = JSON.parse(process.argv[2]) as Run
const { roster, ...speed } = await (run.solver === 'wardroster' ? solveWithWardroster(run) : solveWithPrototype(run))
const peakMegabytes = process.resourceUsage().maxRSS / 1024
const { hard, score } = reportOn(await loadWard(run.ward), { roster })
const result: Result = { hard, penalty: score.penalty, peakMegabytes, ...speed }
console.log(JSON.stringify(result))
