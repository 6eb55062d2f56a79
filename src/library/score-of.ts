import type { Report } from '../planning/report'
import type { Score } from './contract'

/** What programs are told of a roster, by the library and by `wardroster score --json` alike. */
export function scoreOf(report: Report): Score {
  return {
    hard: report.hard,
    penalty: report.score.penalty,
    nurses: Object.fromEntries(report.nurses.map(({ id, penalty }) => [id, penalty])),
    violations: report.violations.map(({ nurse, dates, hard, cost, text }) => ({ nurse, dates, hard, cost, text })),
  }
}
