// An integer programme in the LP format that CPLEX, Gurobi and HiGHS read.

/** Pairs of a factor and a variable. */
export type Sum = readonly (readonly [number, string])[]

/** Some readers limit the length of a line. */
const TERMS_A_LINE = 8
/** A variable fixed at 1, which carries constants and stands in for an empty sum. */
export const ONE = 'one'

export class LpText {
  private readonly costs = new Map<string, number>([[ONE, 0]])
  private readonly rows: string[] = []
  private readonly declared = { binary: [] as string[], general: [] as string[] }
  private helpers = 0

  /** Every variable is at least 0. One with no name is numbered. */
  variable(kind: 'binary' | 'general' | 'continuous', name = `y${++this.helpers}`): string {
    if (kind !== 'continuous') this.declared[kind].push(name)
    return name
  }

  charge(cost: number, variable: string): void {
    if (cost !== 0) this.costs.set(variable, (this.costs.get(variable) ?? 0) + cost)
  }

  require(sum: Sum, relation: '<=' | '>=' | '=', amount: number): void {
    const factors = new Map<string, number>()
    for (const [factor, variable] of sum) factors.set(variable, (factors.get(variable) ?? 0) + factor)
    this.rows.push(` c${this.rows.length + 1}: ${termsOf(factors)} ${relation} ${amount}`)
  }

  text(comments: readonly string[]): string {
    const { binary, general } = this.declared
    const section = (title: string, names: readonly string[]): string[] =>
      names.length > 0 ? [title, ` ${wrapped(names)}`] : []
    return [
      ...comments.map((comment) => `\\ ${comment.replaceAll(/[^ -~]/g, '?').slice(0, 200)}`),
      'Minimize',
      ` penalty: ${termsOf(this.costs)}`,
      'Subject To',
      ` constant: ${ONE} = 1`,
      this.rows.join('\n'),
      ...section('Binary', binary),
      ...section('General', general),
      'End\n',
    ].join('\n')
  }
}

function termsOf(factors: ReadonlyMap<string, number>): string {
  const terms = [...factors].map(
    ([name, factor]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor) === 1 ? '' : `${Math.abs(factor)} `}${name}`,
  )
  return terms.length > 0 ? wrapped(terms) : `0 ${ONE}`
}

function wrapped(terms: readonly string[]): string {
  return terms.map((term, at) => (at > 0 && at % TERMS_A_LINE === 0 ? `\n  ${term}` : term)).join(' ')
}
