// A peer: OR-Tools' CP-SAT in WebAssembly with two workers, on the ward's 0/1 programme.
import { CpSat, terminateLoadedRuntimeThreads, type CpModelProto, type CpSolverResponse } from 'or-tools-wasm/cp-sat'
import type { IntegerProgramme, Term } from '../../src/solver/programme/integer-programme'
import type { Ward } from '../../src/ward/schema'
import type { Found, Run, Solved } from '../run'
import { peerModelOf } from './peer-model'

/** Beyond any row's sum. */
const FAR = 2 ** 50
/** By default its LP leaves out the clauses, and with them most of a roster's rules. */
const WHOLE_LP = 2

/** Building the model and loading the solver come on top of `seconds`. */
export async function solveWithCpSat(ward: Ward, { seed, seconds, heaviest }: Run): Promise<Solved> {
  const { programme, rosterOf } = peerModelOf(ward, heaviest)
  const model = await CpSat.createModel(modelOf(programme))
  const found: Found[] = []
  // The calls come all at once when the solve has ended, so each solution's time is the solver's own.
  const keep = ({ solution = [], wallTime = seconds }: CpSolverResponse): void => {
    if (solution.length > 0) found.push({ seconds: wallTime, roster: rosterOf(solution.map(Number)) })
  }
  const settings = { maxTimeInSeconds: seconds, randomSeed: seed, numWorkers: 2, linearizationLevel: WHOLE_LP }
  const { response } = await CpSat.solve(model, settings, { onSolution: keep }).finally(terminateLoadedRuntimeThreads)
  if (!response || response.status === 'MODEL_INVALID') throw new Error(`CP-SAT refused: ${response?.solutionInfo}`)
  keep(response)
  const { wallTime = seconds, bestObjectiveBound = 0, status } = response
  return { found, seconds: wallTime, bound: Math.max(0, bestObjectiveBound), isProven: status === 'OPTIMAL' }
}

/** Its presolve finds the clauses and the at-most-ones among the linear rows. */
function modelOf({ variables, rows, objective }: IntegerProgramme): CpModelProto {
  const linear = (terms: readonly Term[]): { vars: number[]; coeffs: number[] } => ({
    vars: terms.map(([, variable]) => variable),
    coeffs: terms.map(([factor]) => factor),
  })
  const cost = { ...linear(objective.terms), offset: objective.constant }
  return {
    variables: variables.map(({ most }) => ({ domain: [0, most] })),
    constraints: rows.map(({ terms, relation, amount }) => ({
      linear: { ...linear(terms), domain: [relation === '<=' ? -FAR : amount, relation === '>=' ? FAR : amount] },
    })),
    ...(cost.coeffs.every(Number.isInteger) ? { objective: cost } : { floatingPointObjective: cost }),
  }
}
