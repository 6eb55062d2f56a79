import { plural, t } from '@lingui/core/macro'
import { Trans } from '@lingui/react/macro'
import type { ReactElement } from 'react'
import type { Outlook } from '../../advice/rotations/outlook'
import { breachesOf, keptText, type ToldBreach } from '../../advice/rotations/outlook-text'
import { say } from '../../messages/translator'
import { ruleNameOf } from '../../planning/violation-text'
import { WEEK } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import type { Advice } from '../answers/use-advice'
import { figure } from '../figures'
import type { PatternScore } from './pattern-scores'
import { daysWords, someNames } from './pattern-words'

interface Props {
  readonly setup: Ward
  readonly scores: readonly PatternScore[]
  readonly weeks: number
  readonly load: string
  /** None while the rotation has no nurses. */
  readonly outlook?: Advice<Outlook>
}

/** More lines than this scroll, and so must be reachable by keyboard. */
const MOST_LINES = 3

export function PatternProblems({ setup, scores, weeks, load, outlook }: Props): ReactElement {
  const answer = outlook?.state === 'answered' ? outlook.answer : undefined
  // A must that the pattern breaks by itself is listed once, with its days.
  const coming = scores.map(({ nurses, violations }): ToldBreach[] =>
    (answer ? breachesOf(setup, answer, nurses) : []).filter(
      ({ rule }) => !violations.some((violation) => violation.hard && violation.rule === rule),
    ),
  )
  const lines = scores.reduce((sum, { violations }, at) => sum + 1 + violations.length + 2 * coming[at].length, 0)
  const keepsAll = scores.every(({ broken }, at) => broken + coming[at].length === 0)
  return (
    <div className="pattern-problems">
      <h3>{load}</h3>
      {scores.length === 0 && (
        <p className="soft">{t`Select days and type a shift’s letter, or paste the weeks from your spreadsheet, one to a row.`}</p>
      )}
      <section aria-label={t`How it keeps the rules`} tabIndex={lines > MOST_LINES ? 0 : undefined}>
        {scores.map(({ nurses, penalty, violations }, at) => {
          const broken = violations.filter(({ hard }) => hard).length + coming[at].length
          const [total, names] = [figure(penalty), someNames(setup, nurses)]
          return (
            <div key={nurses[0]}>
              <p>
                <b className={broken > 0 ? 'broken' : 'kept'}>
                  {broken > 0
                    ? t`${plural(broken, { one: '# must rule', other: '# must rules' })} broken`
                    : answer
                      ? t`All must rules kept`
                      : t`All must rules kept within the pattern`}
                </b>
                {' · '}
                <Trans>
                  penalty <b>{total}</b>
                </Trans>{' '}
                <span className="soft">{nurses.length > 1 ? t`each, for ${names}` : t`for ${names}`}</span>
              </p>
              <ul>
                {coming[at].map(({ rule, text }) => (
                  <li key={rule}>
                    <span>{say(text)}</span>
                    <b className="broken">{t`must`}</b>
                  </li>
                ))}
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
      {scores.length > 0 && keepsAll && <p className="soft">{aheadWords(outlook)}</p>}
    </div>
  )
}

function aheadWords(outlook?: Advice<Outlook>): string {
  if (!outlook) return t`Choose its nurses to have the coming periods checked too.`
  if (outlook.state === 'answered') return say(keptText(outlook.answer))
  return outlook.state === 'working' ? t`Checking the coming periods…` : t`The coming periods could not be checked.`
}
