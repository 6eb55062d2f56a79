import { t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { figure, shortFigure } from '../../figures'
import type { FigureColumn } from './figure-columns'
import { FooterCell, type FooterRowProps } from './footer-cell'
import type { GridView } from './grid-view'
import { ariaIndex, placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { spaced } from './spaced'
import { costOf } from './tallies'

/** The sums of the columns of figures. Its penalty is that of all the rows above it. */
export const TotalRow = memo(function TotalRow({ view, columns, cursor }: FooterRowProps): ReactElement {
  const { layout, days } = view
  const row = layout.nurses.length + layout.footer.length - 1
  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className="row total">
      <div role="rowheader" className="name" {...placeProps(row, HEADING, cursor)}>
        {t`Total`}
      </div>
      {spaced(columns, (column) => {
        const place = placeProps(row, column, cursor)
        if (column < days.length) return <div key={days[column].date} role="gridcell" className="day" {...place} />
        const summed = view.table.figures[column - days.length]
        const sum = sumOf(view, summed)
        return (
          <FooterCell
            key={summed.id}
            row={row}
            column={column}
            cursor={cursor}
            className={`figure ${summed.kind}`}
            name={sum}
          >
            {sum}
          </FooterCell>
        )
      })}
    </div>
  )
}, isSameButCells)

function sumOf({ standing, tallies }: GridView, { kind, violationsIn }: FigureColumn): string {
  if (kind === 'hours' || kind === 'nights' || kind === 'weekends') {
    return shortFigure(tallies.reduce((sum, tally) => sum + tally[kind], 0))
  }
  if (standing.unsolved) return ''
  if (kind === 'penalty') return figure(standing.report.score.penalty)
  return figure(costOf(violationsIn(standing.violations)))
}
