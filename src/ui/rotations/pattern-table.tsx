import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Places, Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { CodeChip } from './code-chip'
import { someNames } from './pattern-words'
import { WeekHead, dayClasses } from './week-head'

interface Props {
  readonly setup: Ward
  readonly label: string
  readonly weeks: Weeks
  readonly places: Places
}

/** A pattern to look at, with who starts in each week. */
export function PatternTable({ setup, label, weeks, places }: Props): ReactElement {
  const startersOf = (row: number): string[] => places.filter(({ week }) => week === row).map(({ nurse }) => nurse)
  return (
    <table className="weeks" aria-label={label}>
      <WeekHead setup={setup} corner={t`Week`}>
        <th scope="col" className="starters">{t`Starts here`}</th>
      </WeekHead>
      <tbody>
        {weeks.map((codes, row) => (
          <tr key={row}>
            <th scope="row">{row + 1}</th>
            {codes.map((code, day) => (
              <td key={day} className={dayClasses(setup, day)}>
                <CodeChip setup={setup} code={code} />
              </td>
            ))}
            <td className="starters">{someNames(setup, startersOf(row))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
