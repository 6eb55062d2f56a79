// The rows under the nurses that hold only figures.
import { t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { brokenMusts } from '../../../planning/violations'
import { sum } from '../../../ward/arithmetic'
import { figure } from '../../figures'
import type { FigureProps } from './figure-cell'
import { figureIn, totalWords } from './figure-columns'
import { GridRow, type RowPlace } from './grid-row'
import type { GridView } from './grid-view'
import { NumberCell } from './number-cell'
import { costOf } from './nurse-totals'
import { placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { mustsBadge } from './widths'

export interface FooterRowProps extends RowPlace {
  readonly view: GridView
}

/** The penalty of rules between nurses. Their marks stand on the nurses' own cells. */
export const PairsRow = memo(function PairsRow({ view, ...place }: FooterRowProps): ReactElement {
  const { row, cursor } = place
  return (
    <GridRow
      table={view.table}
      place={place}
      name={{ title: t`Rules on who works with whom`, children: t`Between nurses` }}
      day={({ date, classes }, column) => (
        <div key={date} role="gridcell" className={classes} {...placeProps(row, column, cursor)} />
      )}
      figure={(shown, column) => <FooterPenalty key={shown.id} {...{ view, shown, row, column, cursor }} />}
    />
  )
}, isSameButCells)

/** The sums for the whole ward. Its penalty is that of all the rows above it. */
export const TotalRow = memo(function TotalRow({ view, ...place }: FooterRowProps): ReactElement {
  const { row, cursor } = place
  return (
    <GridRow
      table={view.table}
      place={place}
      className="total"
      name={{ children: t`Total` }}
      day={({ date }, column) => (
        <div key={date} role="gridcell" className="day" {...placeProps(row, column, cursor)} />
      )}
      figure={(shown, column) => <TotalCell key={shown.id} {...{ view, shown, row, column, cursor }} />}
    />
  )
}, isSameButCells)

/** The penalty of a row under the nurses, or one rule's part of it. Under a total it is blank. */
export function FooterPenalty({ view: { layout, footer, status }, shown, ...place }: FigureProps): ReactElement {
  const { kind, violations: all } = footer[place.row - layout.nurses.length]
  const violations = shown.violationsIn(all)
  const cost = status.unsolved ? 0 : costOf(violations)
  const amount = cost > 0 ? figure(cost) : ''
  // The cells of a cover row show its own musts.
  const musts = kind === 'pairs' ? brokenMusts(violations).length : 0
  const name = [amount, musts > 0 && t`must rules broken: ${musts}`].filter(Boolean).join(', ')
  return (
    <NumberCell {...place} className={shown.classes} name={name}>
      {musts > 0 && <span className="musts">{mustsBadge(musts, amount)}</span>}
      {amount && <span className="amount">{amount}</span>}
    </NumberCell>
  )
}

function TotalCell({ view, shown, ...place }: FigureProps): ReactElement {
  const total = totalOf(view, shown)
  return (
    <NumberCell {...place} className={shown.classes} name={total}>
      {total}
    </NumberCell>
  )
}

function totalOf({ status: { report, unsolved, violations }, totals }: GridView, column: FigureProps['shown']): string {
  const { kind, violationsIn } = column
  if (kind !== 'penalty' && kind !== 'by-rule')
    return totalWords(column, sum(totals.map((row) => figureIn(column, row))))
  if (unsolved) return ''
  return figure(kind === 'penalty' ? report.score.penalty : costOf(violationsIn(violations)))
}
