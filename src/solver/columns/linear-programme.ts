/** A variable from 0 to `upper`, with its entries in the rows. */
export interface LpColumn {
  readonly cost: number
  readonly upper: number
  readonly rows: ArrayLike<number>
  readonly entries: ArrayLike<number>
}

interface LpSolution {
  readonly objective: number
  readonly values: Float64Array
  readonly duals: Float64Array
}

/** What column generation needs of an LP solver. It minimises, and keeps its basis from one solve to the next. */
export interface LinearProgramme {
  addRow(lower: number, upper: number): void
  addColumns(columns: readonly LpColumn[]): void
  /** Those after them move up. */
  deleteColumns(indices: readonly number[]): void
  setCost(column: number, cost: number): void
  solve(): LpSolution
  dispose(): void
}
