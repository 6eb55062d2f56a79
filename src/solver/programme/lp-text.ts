// A programme in the LP format that CPLEX, Gurobi and HiGHS read.
import type { IntegerProgramme, Term } from './integer-programme'

/** Some readers limit the length of a line. */
const TERMS_A_LINE = 8
/** A variable fixed at 1, since readers differ on a constant in the objective and on an empty sum. */
const ONE = 'one'

export function lpText({ variables, rows, objective }: IntegerProgramme, comments: readonly string[] = []): string {
  const written = (terms: readonly Term[]): string[] => terms.map(([factor, at]) => product(factor, variables[at].name))
  const binary = variables.filter(({ most }) => most === 1).map(({ name }) => name)
  const general = variables.filter(({ most }) => most !== 1)
  const section = (title: string, body: string): string[] => (body ? [title, ` ${body}`] : [])
  return [
    ...comments.map((comment) => `\\ ${comment.replaceAll(/[^ -~]/g, '?').slice(0, 200)}`),
    'Minimize',
    ` penalty: ${wrapped([product(objective.constant, ONE), ...written(objective.terms)])}`,
    'Subject To',
    ` constant: ${ONE} = 1`,
    ...rows.map(
      ({ terms, relation, amount }, at) =>
        ` c${at + 1}: ${wrapped(written(terms)) || `0 ${ONE}`} ${relation} ${amount}`,
    ),
    ...section('Bounds', general.map(({ name, most }) => `${name} <= ${most}`).join('\n ')),
    ...section('Binary', wrapped(binary)),
    ...section('General', wrapped(general.map(({ name }) => name))),
    'End\n',
  ].join('\n')
}

function product(factor: number, name: string): string {
  return `${factor < 0 ? '-' : '+'} ${Math.abs(factor) === 1 ? '' : `${Math.abs(factor)} `}${name}`
}

function wrapped(terms: readonly string[]): string {
  return terms.map((term, at) => (at > 0 && at % TERMS_A_LINE === 0 ? `\n  ${term}` : term)).join(' ')
}
