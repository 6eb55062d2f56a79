import type { ReactElement, ReactNode } from 'react'
import { figure, shortFigure } from '../../figures'
import { faultWords, markFor } from './marks'
import { placeProps } from './place-elements'
import type { GridView } from './grid-view'
import { columnClass, costOf, violationsIn, type Tally } from './tallies'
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

/** One of a nurse's totals, her penalty, or one rule's part of it. */
export function FigureCell({ view, row, index, cursor }: Props): ReactElement {
  const { id, title } = view.table.figures[index]
  const column = view.days.length + index
  const faults = view.marks({ row, column })
  const { shown, spoken } = contentOf(view, view.tallies[row], id)
  const name = useCalmName([`${title}: ${spoken}.`, ...faultWords(faults)].join(' '), cursor === column)
  return (
    <div
      role="gridcell"
      className={columnClass(id)}
      aria-label={name}
      data-mark={markFor(faults)}
      {...placeProps(row, column, cursor)}
    >
      {shown}
    </div>
  )
}

function contentOf({ standing, highestPenalty }: GridView, tally: Tally, column: string): Content {
  if (column === 'hours') return hoursOf(tally)
  if (column === 'nights' || column === 'weekends') return { shown: tally[column], spoken: String(tally[column]) }

  const violations = violationsIn(column, tally.violations)
  const musts = violations.filter(({ hard }) => hard).length
  const cost = costOf(violations)
  const amount = standing.unsolved ? '' : figure(cost)
  const hasBar = column === 'penalty' && musts === 0 && cost > 0 && !standing.unsolved
  return {
    shown: (
      <>
        {musts > 0 && <span className="musts">{mustsBadge(musts, amount)}</span>}
        {hasBar && <i className="bar" style={{ width: 2 + (LONGEST_BAR * cost) / highestPenalty }} />}
        {(cost > 0 || column === 'penalty') && <span className={cost > 0 ? 'amount' : 'soft'}>{amount}</span>}
      </>
    ),
    spoken: [amount || 'not solved yet', musts > 0 && `must rules broken: ${musts}`].filter(Boolean).join(', '),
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
    spoken: `${worked} on a contract of ${due}`,
  }
}
