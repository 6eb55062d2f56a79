import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { RotationBlocks } from '../../advice/rotations/blocks'
import { say } from '../../messages/translator'
import { dayText } from '../../rules/phrases'
import type { Ward } from '../../ward/schema'
import { figure } from '../figures'
import { CodeChip } from './code-chip'

interface Props {
  readonly setup: Ward
  readonly successions: RotationBlocks['successions']
}

/** More shifts than this need the card's whole width. */
const MOST_NARROW = 5

export function SuccessionTable({ setup, successions }: Props): ReactElement {
  const codes = setup.shifts.map(({ code }) => code).filter((code) => successions.some(({ first }) => first === code))
  const byPair = new Map(successions.map((pair) => [JSON.stringify([pair.first, pair.next]), pair]))
  const heading = (code: string, scope: 'row' | 'col'): ReactElement => (
    <th key={code} scope={scope} className="weekday" title={say(dayText(setup, [code]))}>
      <CodeChip setup={setup} code={code} />
    </th>
  )

  function cell(first: string, next: string): ReactElement {
    const pair = byPair.get(JSON.stringify([first, next]))
    if (!pair || pair.cost === 'must')
      return (
        <td key={next} className="weekday broken">
          {pair && t`no`}
        </td>
      )
    return (
      <td key={next} className={pair.cost > 0 ? 'weekday missed' : 'weekday'}>
        {pair.cost > 0 ? figure(pair.cost) : t`yes`}
        {pair.isLimited && '*'}
      </td>
    )
  }

  return (
    <div className={codes.length > MOST_NARROW ? 'successions wide' : 'successions'}>
      <h3>{t`What may follow what`}</h3>
      <table className="weeks" aria-label={t`What may follow what`}>
        <thead>
          <tr>
            <th scope="col">{t`Next day:`}</th>
            {codes.map((code) => heading(code, 'col'))}
          </tr>
        </thead>
        <tbody>
          {codes.map((first) => (
            <tr key={first}>
              {heading(first, 'row')}
              {codes.map((next) => cell(first, next))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="soft">
        {successions.some(({ cost }) => cost !== 'must' && cost > 0) && t`Figures are penalties.`}
        {successions.some(({ isLimited }) => isLimited) && ` * ${t`Only so often.`}`}
      </p>
    </div>
  )
}
