import type { Roster, Row } from '../../problem/values'
import { counterCost, looseSteps, type StepTable } from '../compile/counters'
import type { Model } from '../compile/model'
import type { NurseModel } from '../compile/nurse-model'

export function addSteps({ starts, counter, step }: StepTable, list: number, times: number, counts: Int32Array): void {
  for (let at = starts[list]; at < starts[list + 1]; at++) counts[counter[at]] += times * step[at]
}

export function isPath({ nurses }: Model, roster: Roster): boolean {
  return roster.every((row, nurse) => rowCost(nurses[nurse], row) < Infinity)
}

/** What a whole row costs its nurse; Infinity when it is no path of the automaton. Leaves the counts in `counts`. */
export function rowCost(
  model: NurseModel,
  row: Row,
  counts: Int32Array = new Int32Array(model.counters.length),
): number {
  const { automaton, steps, cellCost, values, counters } = model
  let cost = model.constant
  counts.fill(0)
  for (let day = 0, node = 0; day < model.days; day++) {
    const arc = node * values + row[day]
    const cell = day * values + row[day]
    node = automaton.next[arc]
    if (node < 0) return Infinity
    cost += automaton.cost[arc] + cellCost[cell]
    addSteps(steps, automaton.steps[arc], 1, counts)
    addSteps(steps, steps.ofCell[cell], 1, counts)
  }
  for (const [index, counter] of counters.entries()) {
    if (counter.loose) counts[index] = looseSteps(counter, row, 0, model.days - 1)
    cost += counterCost(counter, counts[index])
  }
  return cost
}
