// A linear programme in whole numbers, as data from which each solver's own input is made.

/** It takes the whole numbers from 0 to `most`. */
export interface Variable {
  readonly name: string
  readonly most: number
}

/** A factor and the index of a variable. */
export type Term = readonly [number, number]

export interface LinearSum {
  readonly terms: readonly Term[]
  readonly constant: number
}

export type Relation = '<=' | '>=' | '='

/** Its factors and its amount are whole, and no variable stands in it twice. One with no terms cannot hold. */
export interface Requirement {
  readonly terms: readonly Term[]
  readonly relation: Relation
  readonly amount: number
}

export function term(factor: number, variable: number): LinearSum {
  return { terms: [[factor, variable]], constant: 0 }
}

export function fixed(constant: number): LinearSum {
  return { terms: [], constant }
}

export function times(by: number, { terms, constant }: LinearSum): LinearSum {
  return { terms: terms.map(([factor, variable]) => [by * factor, variable]), constant: by * constant }
}

export function added(sums: readonly LinearSum[]): LinearSum {
  const factors = new Map<number, number>()
  let constant = 0
  for (const sum of sums) {
    constant += sum.constant
    for (const [factor, variable] of sum.terms) factors.set(variable, (factors.get(variable) ?? 0) + factor)
  }
  const terms = Array.from(factors, ([variable, factor]): Term => [factor, variable])
  return { terms: terms.filter(([factor]) => factor !== 0), constant }
}

export class IntegerProgramme {
  readonly variables: Variable[] = []
  readonly rows: Requirement[] = []
  private readonly costs: LinearSum[] = []

  /** What is to be made least. Only its factors may be fractions. */
  get objective(): LinearSum {
    return added(this.costs)
  }

  /** Returns its index. One with no name is numbered. */
  variable(most = 1, name = `y${this.variables.length}`): number {
    return this.variables.push({ name, most }) - 1
  }

  charge(cost: LinearSum): void {
    this.costs.push(cost)
  }

  require(sums: readonly LinearSum[], relation: Relation, bound: number): void {
    const { terms, constant } = added(sums)
    const amount = bound - constant
    const holdsAtZero = { '<=': amount >= 0, '>=': amount <= 0, '=': amount === 0 }[relation]
    if (terms.length > 0 || !holdsAtZero) this.rows.push({ terms, relation, amount })
  }
}
