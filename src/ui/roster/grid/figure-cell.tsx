import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { figure, shortFigure } from '../../figures'
import type { FigureColumn } from './figure-columns'
import type { GridView } from './grid-view'
import { faultWords, markFor } from './marks'
import { placeProps } from './place-elements'
import { costOf, type Tally } from './tallies'
import { useCalmName } from './use-calm-name'
import { mustsBadge } from './widths'

interface Props {
  readonly view: GridView
  readonly row: number
  /** Among the columns of figures. */
  readonly index: number
  readonly cursor?: number
}

interface Content {
  readonly shown: ReactNode
  readonly spoken: string
}

const LONGEST_BAR = 30

/** One of a nurse's totals, the penalty, or one rule's part of it. */
export function FigureCell({ view, row, index, cursor }: Props): ReactElement {
  const shownColumn = view.table.figures[index]
  const column = view.days.length + index
  const faults = view.marks({ row, column })
  const { shown, spoken } = contentOf(view, view.tallies[row], shownColumn)
  const name = useCalmName(
    [t`${{ title: shownColumn.title }}: ${{ figure: spoken }}.`, ...faultWords(faults)].join(' '),
    cursor === column,
  )
  return (
    <div
      role="gridcell"
      className={`figure ${shownColumn.kind}`}
      aria-label={name}
      data-mark={markFor(faults)}
      {...placeProps(row, column, cursor)}
    >
      {shown}
    </div>
  )
}

function contentOf(
  { standing, highestPenalty }: GridView,
  tally: Tally,
  { kind, violationsIn }: FigureColumn,
): Content {
  if (kind === 'hours') return hoursOf(tally)
  if (kind === 'nights' || kind === 'weekends') return { shown: tally[kind], spoken: String(tally[kind]) }

  const violations = violationsIn(tally.violations)
  const musts = violations.filter(({ hard }) => hard).length
  const cost = costOf(violations)
  const amount = standing.unsolved ? '' : figure(cost)
  const hasBar = kind === 'penalty' && musts === 0 && cost > 0 && !standing.unsolved
  return {
    shown: (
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
  if (contractHours === undefined) return { shown: worked, spoken: worked }
  const due = Math.round(contractHours)
  return {
    shown: (
      <span>
        {worked}
        <small>/{due}</small>
      </span>
    ),
    spoken: t`${worked} on a contract of ${due}`,
  }
}
