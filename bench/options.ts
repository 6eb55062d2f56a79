import type { SolverName } from './run'

/** What the command line asks of a part. Each part has its own defaults. */
export interface Options {
  readonly wards?: readonly string[]
  readonly group?: readonly string[]
  readonly seeds?: number
  readonly seconds?: number
  /** End each run that has a target as soon as it is met. */
  readonly early?: boolean
  /** Only these are run. The figures of the others come from kept results, where there are any. */
  readonly solvers?: readonly SolverName[]
}
