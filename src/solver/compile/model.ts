import type { Problem } from '../../problem/problem'
import type { Levels } from '../cost'
import { levelsOf } from '../levels'
import { compileCover, type CoverModel } from './cover-model'
import type { Compilers, NurseModel } from './nurse-model'

/** A problem in the form that the solver walks. */
export interface Model {
  readonly days: number
  readonly values: number
  readonly nurses: readonly NurseModel[]
  readonly cover: CoverModel
  readonly levels: Levels
}

/** Breaches of musts, and those that cost `cutoff` or more, get no arc, unless a nurse has no row without them. */
export function* compileModel(problem: Problem, compilers: Compilers, cutoff: number): Generator<void, Model> {
  const compiler = compilers.for(problem)
  const levels = levelsOf(problem)
  const nurses: NurseModel[] = []
  for (const nurse of problem.nurses) {
    nurses.push(compiler.compile(nurse, Math.min(cutoff, levels.broken), levels.broken))
    yield
  }
  const cover = compileCover(problem)
  yield
  return { days: problem.days, values: problem.values, nurses, cover, levels }
}
