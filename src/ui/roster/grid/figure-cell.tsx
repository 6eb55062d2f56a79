import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { figure, shortFigure } from '../../figures'
import type { FigureColumn } from './figure-columns'
import type { GridView } from './grid-view'
import { faultWords, markFor } from './marks'
import { NumberCell } from './number-cell'
import type { ShownFigure } from './table-columns'
import { costOf, type Tally } from './tallies'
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
  const faults = view.marks(place)
  const { children, spoken } = contentOf(view, view.table.rows[place.row], shown)
  const name = [t`${{ title: shown.title }}: ${{ figure: spoken }}.`, ...faultWords(faults)].join(' ')
  return (
    <NumberCell {...place} className={shown.classes} name={name} mark={markFor(faults)}>
      {children}
    </NumberCell>
  )
}

function contentOf(
  { standing, highestPenalty }: GridView,
  tally: Tally,
  { kind, violationsIn }: FigureColumn,
): Content {
  if (kind === 'hours') return hoursOf(tally)
  if (kind === 'nights' || kind === 'weekends') return { children: tally[kind], spoken: String(tally[kind]) }

  const violations = violationsIn(tally.violations)
  const musts = violations.filter(({ hard }) => hard).length
  const cost = costOf(violations)
  const amount = standing.unsolved ? '' : figure(cost)
  const hasBar = kind === 'penalty' && musts === 0 && cost > 0 && !standing.unsolved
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

function hoursOf({ hours, contractHours }: Tally): Content {
  const worked = shortFigure(hours)
  if (contractHours === undefined) return { children: worked, spoken: worked }
  const due = Math.round(contractHours)
  return {
    children: (
      <span>
        {worked}
        <small>/{due}</small>
      </span>
    ),
    spoken: t`${worked} on a contract of ${due}`,
  }
}
