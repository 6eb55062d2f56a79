// A peer: HiGHS's own branch and cut, on the ward's 0/1 programme. Its WebAssembly build has one thread.
import loadHighs from 'highs'
import { lpText } from '../../src/solver/programme/lp-text'
import type { Ward } from '../../src/ward/schema'
import type { Found, Run, Solved } from '../run'
import { peerModelOf } from './peer-model'

const FEASIBLE = 2

/** Writing and reading the programme come on top of `seconds`. */
export async function solveWithHighs(ward: Ward, { seed, seconds, heaviest }: Run): Promise<Solved> {
  const { programme, rosterOf } = peerModelOf(ward, heaviest)
  const highs = await loadHighs()
  const { callbackType, modelStatus } = highs.constants
  return highs.withModel({ format: 'lp', data: lpText(programme) }, (model) => {
    model.options.set({ log_to_console: false, time_limit: seconds, random_seed: seed, mip_rel_gap: 0 })
    const columns = programme.variables.map(({ name }) => model.getColByName(name))
    const found: Found[] = []
    const began = performance.now()
    const elapsed = (): number => (performance.now() - began) / 1000
    const keep = (values: Float64Array): void => {
      found.push({ seconds: elapsed(), roster: rosterOf(columns.map((column) => values[column])) })
    }
    const outcome = model.run({
      [callbackType.mipImprovingSolution]({ data }) {
        if (data.mip_solution) keep(data.mip_solution)
      },
    })
    if (model.info.get('primal_solution_status') === FEASIBLE) keep(model.getSolution().colValue)
    const bound = Math.max(0, Number(model.info.get('mip_dual_bound')))
    return { found, seconds: elapsed(), bound, isProven: outcome.modelStatus === modelStatus.optimal }
  })
}
