import type { ReactElement } from 'react'
import { plural } from '../../rules/words'
import { WEEK } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { figure } from '../figures'
import type { Verdict } from './verdicts'
import { daysWords, someNames } from './wording'

interface Props {
  readonly setup: Ward
  readonly verdicts: readonly Verdict[]
  readonly weeks: number
  readonly load: string
}

/** More lines than this scroll, and so must be reachable by keyboard. */
const MOST_LINES = 3

export function PatternProblems({ setup, verdicts, weeks, load }: Props): ReactElement {
  const lines = verdicts.reduce((sum, { violations }) => sum + 1 + violations.length, 0)
  return (
    <div className="pattern-problems">
      <h3>{load}</h3>
      {verdicts.length === 0 && (
        <p className="soft">
          Select days and type a shift’s letter, or paste the weeks from your spreadsheet, one to a row.
        </p>
      )}
      <section aria-label="How it keeps the rules" tabIndex={lines > MOST_LINES ? 0 : undefined}>
        {verdicts.map(({ nurses, penalty, violations }) => {
          const broken = violations.filter(({ hard }) => hard).length
          const sorted = violations.toSorted((a, b) => Number(b.hard) - Number(a.hard) || b.cost - a.cost)
          return (
            <div key={nurses[0]}>
              <p>
                <b className={broken > 0 ? 'broken' : 'kept'}>
                  {broken > 0 ? `${plural(broken, 'must rule')} broken` : 'All must rules kept'}
                </b>
                {' · '}penalty <b>{figure(penalty)}</b>{' '}
                <span className="soft">
                  {nurses.length > 1 && 'each, '}for {someNames(setup, nurses)}
                </span>
              </p>
              <ul>
                {sorted.map(({ days, hard, cost, detail, ruleName }, index) => (
                  <li key={index} title={ruleName}>
                    <span>
                      {daysWords(setup, days, weeks * WEEK)}: {detail}
                    </span>
                    <b className={hard ? 'broken' : 'missed'}>{hard ? 'must' : figure(cost)}</b>
                  </li>
                ))}
              </ul>
            </div>
          )
        })}
      </section>
    </div>
  )
}
