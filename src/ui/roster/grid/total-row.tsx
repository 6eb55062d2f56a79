import { memo, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { figure, shortFigure } from '../../figures'
import { FooterCell, type FooterRowProps } from './footer-cell'
import type { GridView } from './grid-view'
import { ariaIndex, placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { spaced } from './spaced'
import { columnClass, costOf, violationsIn } from './tallies'

/** The sums of the columns of figures. Its penalty is that of all the rows above it. */
export const TotalRow = memo(function TotalRow({ view, columns, cursor }: FooterRowProps): ReactElement {
  const { layout, days } = view
  const row = layout.nurses.length + layout.footer.length - 1
  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className="row total">
      <div role="rowheader" className="name" {...placeProps(row, HEADING, cursor)}>
        Total
      </div>
      {spaced(columns, (column) => {
        const place = placeProps(row, column, cursor)
        if (column < days.length) return <div key={days[column].date} role="gridcell" className="day" {...place} />
        const id = layout.figures[column - days.length]
        const sum = sumOf(view, id)
        return (
          <FooterCell key={id} row={row} column={column} cursor={cursor} className={columnClass(id)} name={sum}>
            {sum}
          </FooterCell>
        )
      })}
    </div>
  )
}, isSameButCells)

function sumOf({ standing, tallies }: GridView, column: string): string {
  if (column === 'hours' || column === 'nights' || column === 'weekends') {
    return shortFigure(tallies.reduce((sum, tally) => sum + tally[column], 0))
  }
  if (standing.unsolved) return ''
  if (column === 'penalty') return figure(standing.report.score.penalty)
  return figure(costOf(violationsIn(column, standing.violations)))
}
