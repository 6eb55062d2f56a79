import { t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import type { HoursAccount } from '../../accounts/hours'
import { sum } from '../../ward/arithmetic'
import { columnTitle, columnsFor, figureClass, figureWords, hasFigure, type Column } from './columns'

/** One figure of a nurse's, or without a column the nurse's balance, to change it. */
export interface Opened {
  readonly nurse: string
  readonly column?: Column
}

interface Props {
  readonly accounts: readonly HoursAccount[]
  /** False while more rows are to come, so that there is no total yet. */
  readonly isWhole: boolean
  readonly onOpen: (opened: Opened) => void
}

export const HoursTable = memo(function HoursTable({ accounts, isWhole, onOpen }: Props): ReactElement {
  const columns = columnsFor(accounts)
  const change = t`Adjust`
  return (
    <table className="hours-table" aria-label={t`Hours`}>
      <thead>
        <tr>
          <th scope="col">{t`Nurse`}</th>
          {columns.map((column) => (
            <th key={column} scope="col" data-column={column}>
              {columnTitle(column)}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {accounts.map((account) => {
          const { id, name } = account.nurse
          return (
            <tr key={id}>
              <th scope="row" title={name}>
                {name}
              </th>
              {columns.map((column) => {
                const words = figureWords(column, account[column])
                return (
                  <td key={column} data-column={column}>
                    {hasFigure(account, column) ? (
                      <button
                        type="button"
                        className={figureClass(words)}
                        onClick={() => onOpen({ nurse: id, column })}
                      >
                        {words}
                      </button>
                    ) : (
                      <span className="soft whole">–</span>
                    )}
                  </td>
                )
              })}
              <td>
                <button
                  type="button"
                  className="adjust"
                  aria-label={t`Adjust the balance of ${name}`}
                  onClick={() => onOpen({ nurse: id })}
                >
                  {change}
                </button>
              </td>
            </tr>
          )
        })}
      </tbody>
      <tfoot hidden={!isWhole}>
        <tr>
          <th scope="row">{t`Total`}</th>
          {columns.map((column) => {
            const words = figureWords(column, sum(accounts.map((account) => account[column])))
            return (
              <td key={column} data-column={column}>
                <span className={figureClass(words)}>{words}</span>
              </td>
            )
          })}
          <td />
        </tr>
      </tfoot>
    </table>
  )
})
