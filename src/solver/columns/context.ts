import type { Problem } from '../../problem/problem'
import { compileModel, type Model } from '../compile/model'
import type { Compilers } from '../compile/nurse-model'
import type { Random } from '../random'
import type { Tuning } from '../tuning'
import type { Goal } from './goal'

/** What the prover's dives and its work on the bound have in common. */
export interface ProverContext {
  readonly problem: Problem
  readonly compilers: Compilers
  readonly tuning: Tuning
  readonly goal: Goal
  readonly random: Random
}

/** Leaves out heavy breaches for as long as the goal does. */
export function compileFor({ compilers, goal, tuning }: ProverContext, problem: Problem): Generator<void, Model> {
  return compileModel(problem, compilers, goal.ceiling === tuning.cutoff ? tuning.cutoff : Infinity)
}
