// HiGHS as the LP solver of column generation.
import loadHighs, { type Highs } from 'highs'
import type { LinearProgramme } from '../solver/columns/linear-programme'

/** After new columns the old basis is still feasible, which suits the primal simplex method. */
const PRIMAL_SIMPLEX = 4
const OPTIMAL = 7

/** `wasm` is where its WebAssembly lies, when that is not beside its script. */
export async function loadLp(wasm?: string): Promise<() => LinearProgramme> {
  const highs = await loadHighs(wasm === undefined ? {} : { locateFile: () => wasm })
  return () => programmeOn(highs)
}

function programmeOn(highs: Highs): LinearProgramme {
  const model = highs.createModel()
  model.options.set({ output_flag: false, presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX })
  return {
    addRow: (lower, upper) => void model.addRow(lower, upper, { indices: [], values: [] }),
    addColumns(columns) {
      for (const { cost, upper, rows, entries } of columns) {
        model.addCol(cost, 0, upper, { indices: Array.from(rows), values: Array.from(entries) })
      }
    },
    deleteColumns: (indices) => void model.deleteCols({ kind: 'set', indices }),
    setCost: (column, cost) => void model.changeColCost(column, cost),
    solve() {
      if (model.run().modelStatus !== OPTIMAL) {
        // An old basis can be too ill-conditioned to go on from.
        model.clearSolver()
        if (model.run().modelStatus !== OPTIMAL) throw new Error('The linear programme could not be solved.')
      }
      const { colValue, rowDual } = model.getSolution()
      return { objective: model.getObjectiveValue(), values: colValue, duals: rowDual }
    },
    dispose: () => model.dispose(),
  }
}
