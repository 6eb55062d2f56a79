import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { hoursFigure } from '../../../messages/hours'
import { figure } from '../../figures'
import { isOfAccount, totalWords, type FigureColumn } from './figure-columns'
import type { GridView } from './grid-view'
import { markFor, violationWords } from './marks'
import { NumberCell } from './number-cell'
import { costOf, type NurseTotals } from './nurse-totals'
import type { ShownFigure } from './table-columns'
import { mustsBadge } from './widths'

export interface FigureProps {
  readonly view: GridView
  readonly shown: ShownFigure
  readonly row: number
  readonly column: number
  readonly cursor?: number
}

interface Content {
  readonly children: ReactNode
  readonly spoken: string
}

const LONGEST_BAR = 30

/** One of a nurse's totals, the penalty, or one rule's part of it. */
export function FigureCell({ view, shown, ...place }: FigureProps): ReactElement {
  const marked = view.marks(place)
  const { children, spoken } = contentOf(view, view.table.rows[place.row], shown)
  const name = [`${shown.heading}: ${spoken}.`, ...violationWords(marked, view.said)].join(' ')
  return (
    <NumberCell {...place} className={shown.classes} name={name} mark={markFor(marked)}>
      {children}
    </NumberCell>
  )
}

function contentOf({ status, highestPenalty }: GridView, row: NurseTotals, column: FigureColumn): Content {
  const { kind, violationsIn } = column
  if (isOfAccount(kind)) {
    const hours = row.account?.[kind]
    const words = hours === undefined ? '' : totalWords(column, hours)
    return { children: words, spoken: words || t`no contract hours` }
  }
  if (kind === 'hours') return hoursOf(row)
  if (kind === 'nights' || kind === 'weekends') return { children: row[kind], spoken: String(row[kind]) }

  const violations = violationsIn(row.violations)
  const musts = violations.filter(({ hard }) => hard).length
  const cost = costOf(violations)
  const amount = status.unsolved ? '' : figure(cost)
  const hasBar = kind === 'penalty' && musts === 0 && cost > 0 && !status.unsolved
  return {
    children: (
      <>
        {musts > 0 && <span className="musts">{mustsBadge(musts, amount)}</span>}
        {hasBar && <i className="bar" style={{ width: 2 + (LONGEST_BAR * cost) / highestPenalty }} />}
        {(cost > 0 || kind === 'penalty') && <span className={cost > 0 ? 'amount' : 'soft'}>{amount}</span>}
      </>
    ),
    spoken: [amount || t`not solved yet`, musts > 0 && t`must rules broken: ${musts}`].filter(Boolean).join(', '),
  }
}

function hoursOf({ hours, contractHours }: NurseTotals): Content {
  const worked = hoursFigure(hours)
  if (contractHours === undefined) return { children: worked, spoken: worked }
  const due = hoursFigure(contractHours)
  return {
    children: (
      <span>
        {worked}
        <small>/{Math.round(contractHours)}</small>
      </span>
    ),
    spoken: t`${worked} on a contract of ${due}`,
  }
}
