// The cover limits as lines: which lines each cell feeds, and what each count of heads costs.
import type { CoverLimit, CoverTerm } from '../../problem/limits'
import type { Problem } from '../../problem/problem'
import { coverCost, type Levels } from '../cost'
import { levelsOf } from '../levels'
import { Interner } from './interner'

/** The cell at `day * values + value` adds `sign[j]` to `line[j]`, for `j` from `starts[cell]` on. */
export interface Feeds {
  readonly starts: Int32Array
  readonly line: Int32Array
  readonly sign: Int8Array
}

/** The limits that count the same cells. */
export interface CompiledLine {
  readonly day: number
  readonly limits: readonly CoverLimit[]
  /** The counts that it can reach. */
  readonly lowest: number
  readonly highest: number
  readonly levels: Levels
}

export interface CoverModel {
  readonly lines: readonly CompiledLine[]
  /** For each nurse. Nurses whom the cover does not tell apart share one. */
  readonly feeds: readonly Feeds[]
}

export function lineCost({ limits, levels }: CompiledLine, heads: number): number {
  let cost = 0
  for (const limit of limits) cost += coverCost(limit, heads, levels)
  return cost
}

export function compileCover(problem: Problem): CoverModel {
  const groups = new Interner<readonly number[]>()
  const groupIds = new Map<readonly number[], number>()
  const groupOf = ({ nurses }: CoverTerm): number => {
    const id = groupIds.get(nurses) ?? groups.idOf(nurses.join(), nurses)
    groupIds.set(nurses, id)
    return id
  }
  const alike = new Interner<CoverLimit[]>()
  for (const limit of problem.cover) {
    const key = limit.terms.map((term) => `${groupOf(term)} ${term.day} ${term.values.key} ${term.sign}`).join(';')
    alike.items[alike.idOf(key, [])].push(limit)
  }
  const lines = alike.items.map((limits) => lineOf(problem, limits))

  const byGroups = new Map<string, Feeds>()
  const feeds = problem.nurses.map((_, nurse) => {
    const isIn = groups.items.map((members) => members.includes(nurse))
    const feeds = byGroups.get(isIn.join()) ?? feedsOf(problem, lines, (term) => isIn[groupOf(term)])
    byGroups.set(isIn.join(), feeds)
    return feeds
  })
  return { lines, feeds }
}

function lineOf(problem: Problem, limits: readonly CoverLimit[]): CompiledLine {
  const { day, terms } = limits[0]
  let [lowest, highest] = [0, 0]
  for (const { sign, nurses } of terms) {
    if (sign > 0) highest += nurses.length
    else lowest -= nurses.length
  }
  return { day, limits, lowest, highest, levels: levelsOf(problem) }
}

function feedsOf(
  { days, values }: Problem,
  lines: readonly CompiledLine[],
  counts: (term: CoverTerm) => boolean,
): Feeds {
  const ofCell = Array.from({ length: days * values }, () => new Map<number, number>())
  for (const [line, { limits }] of lines.entries()) {
    for (const term of limits[0].terms.filter(counts)) {
      for (const value of term.values.members.filter((member) => member < values)) {
        const signs = ofCell[term.day * values + value]
        signs.set(line, (signs.get(line) ?? 0) + term.sign)
      }
    }
  }
  const starts = new Int32Array(ofCell.length + 1)
  for (const [cell, signs] of ofCell.entries()) starts[cell + 1] = starts[cell] + signs.size
  return {
    starts,
    line: Int32Array.from(ofCell.flatMap((signs) => [...signs.keys()])),
    sign: Int8Array.from(ofCell.flatMap((signs) => [...signs.values()])),
  }
}
