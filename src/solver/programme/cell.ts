// One nurse on one day: a 0/1 variable for each value that the nurse can hold, of which exactly one is 1.
import type { Value, ValueSet } from '../../problem/values'
import { term, type IntegerProgramme, type LinearSum, type Term } from './integer-programme'

/** A sum, with two amounts between which it lies in every roster. */
export interface Quantity extends LinearSum {
  readonly lowest: number
  readonly highest: number
}

export class CellVariables {
  private readonly variables: readonly number[]

  constructor(
    programme: IntegerProgramme,
    private readonly values: readonly Value[],
    nameOf: (value: Value) => string,
  ) {
    this.variables = values.map((value) => programme.variable(1, nameOf(value)))
    const each = this.variables.map((variable) => term(1, variable))
    programme.require(each, '=', 1)
  }

  /** The commonest amount becomes the constant, so that "any shift" is the one term of "1 − day off". */
  amount(amountOf: (value: Value) => number): Quantity {
    const amounts = this.values.map(amountOf)
    const counts = new Map([[0, 0]])
    for (const amount of amounts) counts.set(amount, (counts.get(amount) ?? 0) + 1)
    const [constant] = [...counts].reduce((commonest, one) => (one[1] > commonest[1] ? one : commonest))
    const terms = amounts.map((amount, at): Term => [amount - constant, this.variables[at]])
    const [lowest, highest] = [Math.min(...amounts), Math.max(...amounts)]
    return { terms: terms.filter(([factor]) => factor !== 0), constant, lowest, highest }
  }

  /** 1 when the cell holds one of the set's values, and otherwise 0. */
  holds(set: ValueSet): Quantity {
    return this.amount((value) => set.has[value])
  }

  valueIn(solution: ArrayLike<number>): Value {
    return this.values[this.variables.findIndex((variable) => solution[variable] > 0.5)]
  }
}
