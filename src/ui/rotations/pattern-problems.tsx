import { plural, t } from '@lingui/core/macro'
import { Trans } from '@lingui/react/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { ruleNameOf } from '../../planning/violation-text'
import { WEEK } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { figure } from '../figures'
import type { PatternScore } from './pattern-scores'
import { daysWords, someNames } from './pattern-words'

interface Props {
  readonly setup: Ward
  readonly scores: readonly PatternScore[]
  readonly weeks: number
  readonly load: string
}

/** More lines than this scroll, and so must be reachable by keyboard. */
const MOST_LINES = 3

export function PatternProblems({ setup, scores, weeks, load }: Props): ReactElement {
  const lines = scores.reduce((sum, { violations }) => sum + 1 + violations.length, 0)
  return (
    <div className="pattern-problems">
      <h3>{load}</h3>
      {scores.length === 0 && (
        <p className="soft">{t`Select days and type a shift’s letter, or paste the weeks from your spreadsheet, one to a row.`}</p>
      )}
      <section aria-label={t`How it keeps the rules`} tabIndex={lines > MOST_LINES ? 0 : undefined}>
        {scores.map(({ nurses, penalty, violations }) => {
          const broken = violations.filter(({ hard }) => hard).length
          const [total, names] = [figure(penalty), someNames(setup, nurses)]
          return (
            <div key={nurses[0]}>
              <p>
                <b className={broken > 0 ? 'broken' : 'kept'}>
                  {broken > 0
                    ? t`${plural(broken, { one: '# must rule', other: '# must rules' })} broken`
                    : t`All must rules kept`}
                </b>
                {' · '}
                <Trans>
                  penalty <b>{total}</b>
                </Trans>{' '}
                <span className="soft">{nurses.length > 1 ? t`each, for ${names}` : t`for ${names}`}</span>
              </p>
              <ul>
                {violations.map(({ days, hard, cost, message, rule }, index) => (
                  <li key={index} title={say(ruleNameOf(setup, { rule }))}>
                    <span>
                      {daysWords(setup, days, weeks * WEEK)}: {say(message)}
                    </span>
                    <b className={hard ? 'broken' : 'missed'}>{hard ? t`must` : figure(cost)}</b>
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
