import { planOf } from '../planning/plan'
import { reportOn, type Report } from '../planning/report'
import type { Compilers } from '../solver/compile/nurse-model'
import { Search } from '../solver/search/search'
import type { CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'

/** The best roster after so many steps of the search, which is the same on every machine. */
export function solved(
  ward: Ward,
  steps: number,
  seed = 1,
  compilers?: Compilers,
): { codes: CodeRoster; report: Report } {
  const { periodIndex, problem, roster } = planOf(ward)
  const search = new Search(seed, compilers)
  search.start(problem, roster)
  for (let step = 0; step < steps; step++) search.step()
  const codes = periodIndex.toCodes(search.best ?? roster)
  return { codes, report: reportOn(ward, { roster: codes }) }
}
