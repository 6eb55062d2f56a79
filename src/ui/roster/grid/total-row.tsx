import { memo, type ReactElement } from 'react'
import { HEADING } from '../../../store/navigation'
import { figure, shortFigure } from '../../figures'
import { placeProps } from './place-elements'
import type { Sheet } from './sheet'
import { columnClass, costOf, violationsIn } from './tallies'

/** The sums of the columns of figures. Its penalty is that of the nurses and the cover together. */
export const TotalRow = memo(function TotalRow(props: {
  readonly sheet: Sheet
  readonly cursor?: number
}): ReactElement {
  const { sheet, cursor } = props
  const { layout, days } = sheet
  const row = layout.nurses.length + layout.footer.length - 1
  return (
    <div role="row" className="row total">
      <div role="rowheader" className="name" {...placeProps(row, HEADING, cursor)}>
        Total
      </div>
      {days.map(({ date }, column) => (
        <div key={date} role="gridcell" className="day" {...placeProps(row, column, cursor)} />
      ))}
      {layout.figures.map((id, offset) => (
        <div key={id} role="gridcell" className={columnClass(id)} {...placeProps(row, days.length + offset, cursor)}>
          {sumOf(sheet, id)}
        </div>
      ))}
    </div>
  )
})

function sumOf({ standing, tallies }: Sheet, column: string): string {
  if (column === 'hours' || column === 'nights' || column === 'weekends') {
    return shortFigure(tallies.reduce((sum, tally) => sum + tally[column], 0))
  }
  if (standing.unsolved) return ''
  if (column === 'penalty') return figure(standing.report.score.penalty)
  return figure(costOf(tallies.flatMap(({ violations }) => violationsIn(column, violations))))
}
