import { plural, t } from '@lingui/core/macro'
import { memo, type KeyboardEvent, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { monthLetters, weekdayLetter } from '../../dates'
import { GridRow, type RowPlace } from './grid-row'
import { placeProps } from './place-elements'
import type { ShownDay } from './shown-days'
import type { ShownFigure } from './table-columns'
import type { RosterTable } from './use-roster-table'

interface Props extends RowPlace {
  /** That of the first day in view, in a period long enough to get lost in. */
  readonly month?: string
  readonly table: RosterTable
  /** The cursor's column, wherever it is. */
  readonly current: number
}

export const HeaderRow = memo(function HeaderRow({ month, table, current, ...place }: Props): ReactElement {
  const { cursor } = place
  const sortByKey = (event: KeyboardEvent, id: string): void => {
    if (event.ctrlKey || event.metaKey || (event.key !== 'Enter' && event.key !== ' ')) return
    event.preventDefault()
    table.sortBy(id)
  }
  const dayHeading = ({ date, words, classes, turnsMonth }: ShownDay, column: number): ReactElement => {
    return (
      <div
        key={date}
        role="columnheader"
        className={column === current ? `${classes} current` : classes}
        aria-label={words}
        title={words}
        {...placeProps(HEADING, column, cursor)}
      >
        <span className="weekday">{turnsMonth ? <b>{monthLetters(date)}</b> : weekdayLetter(date)}</span>
        <span className="date">{Number(date.slice(8))}</span>
      </div>
    )
  }
  const figureHeading = ({ id, classes, heading: title }: ShownFigure, column: number): ReactElement => {
    const sorted = table.sorted?.id === id ? table.sorted.order : undefined
    return (
      <div
        key={id}
        role="columnheader"
        className={classes}
        aria-sort={sorted}
        title={
          sorted === 'other' ? t`${title}. The figures have changed: click to sort again.` : t`${title}. Click to sort.`
        }
        onClick={() => table.sortBy(id)}
        onKeyDown={(event) => sortByKey(event, id)}
        {...placeProps(HEADING, column, cursor)}
      >
        <span>{title}</span>
      </div>
    )
  }
  const children = (
    <>
      <span>{t`${plural(table.rows.length, { one: '# nurse', other: '# nurses' })}`}</span>
      {month && <b className="month">{month}</b>}
    </>
  )
  const name = { role: 'columnheader', className: `${table.nameClasses} soft`, children }
  return <GridRow table={table} place={place} name={name} day={dayHeading} figure={figureHeading} />
})
