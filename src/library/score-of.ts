import type { Translator } from '../messages/translator'
import type { Report } from '../planning/report'
import { violationText } from '../planning/violation-text'
import type { Ward } from '../ward/schema'
import type { Score } from './contract'

/** What programs are told of a roster, by the library and by `wardroster score --json` alike. */
export function scoreOf(ward: Ward, report: Report, translator: Translator): Score {
  return {
    hard: report.hard,
    penalty: report.score.penalty,
    nurses: Object.fromEntries(report.nurses.map(({ id, penalty }) => [id, penalty])),
    violations: report.violations.map((violation) => {
      const { rule, kind, nurse, dates, hard, cost } = violation
      const text = translator.say(violationText(ward, violation))
      return { rule: rule.startsWith('@') ? null : rule, kind, nurse, dates, hard, cost, text }
    }),
  }
}
