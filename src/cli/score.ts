import { reportOn, type Report } from '../rules/report'
import { readRoster } from '../ward/cells'
import { statusFor } from './command-error'
import { loadRoster, loadWard } from './read-files'
import { reportText } from './tables'

export interface ScoreOptions {
  readonly roster?: string
  readonly json?: boolean
}

/** Returns the exit status. */
export async function score(file: string, options: ScoreOptions): Promise<number> {
  const ward = await loadWard(file)
  const roster = options.roster === undefined ? readRoster(ward) : await loadRoster(options.roster, ward)
  const report = reportOn(ward, { roster })
  console.log(options.json ? JSON.stringify(jsonOf(report)) : reportText(ward, roster, report))
  return statusFor(report)
}

function jsonOf(report: Report): object {
  return {
    hard: report.hard,
    penalty: report.score.penalty,
    nurses: Object.fromEntries(report.nurses.map(({ id, penalty }) => [id, penalty])),
    violations: report.violations.map(({ nurse, dates, hard, cost, text }) => ({ nurse, dates, hard, cost, text })),
  }
}
