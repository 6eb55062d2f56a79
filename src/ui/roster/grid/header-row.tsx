import { memo, type KeyboardEvent, type ReactElement } from 'react'
import { plural } from '../../../rules/words'
import { HEADING } from '../../../store/navigation'
import { monthLetters, weekdayLetter } from '../../dates'
import { placeProps } from './place-elements'
import type { ShownDay } from './shown-days'
import { columnClass } from './tallies'
import type { RosterTable } from './use-roster-table'

interface Props {
  readonly days: readonly ShownDay[]
  readonly table: RosterTable
  /** The cursor's column, when it is in this row. */
  readonly cursor?: number
  /** The cursor's column, wherever it is. */
  readonly current: number
}

export const HeaderRow = memo(function HeaderRow({ days, table, cursor, current }: Props): ReactElement {
  const sortByKey = (event: KeyboardEvent, id: string): void => {
    if (event.ctrlKey || event.metaKey || (event.key !== 'Enter' && event.key !== ' ')) return
    event.preventDefault()
    table.sortBy(id)
  }
  return (
    <div role="row" className="row">
      <div role="columnheader" className="name soft" {...placeProps(HEADING, HEADING, cursor)}>
        {plural(table.order.length, 'nurse')}
      </div>
      {days.map(({ date, words, classes }, column) => (
        <div
          key={date}
          role="columnheader"
          className={column === current ? `${classes} current` : classes}
          aria-label={words}
          title={words}
          {...placeProps(HEADING, column, cursor)}
        >
          <span className="weekday">
            {turnsMonth(days, column) ? <b>{monthLetters(date)}</b> : weekdayLetter(date)}
          </span>
          <span className="date">{Number(date.slice(8))}</span>
        </div>
      ))}
      {table.figures.map(({ id, title, sorted }, index) => (
        <div
          key={id}
          role="columnheader"
          className={columnClass(id)}
          aria-sort={sorted}
          title={`${title}. Click to sort.`}
          onClick={() => table.sortBy(id)}
          onKeyDown={(event) => sortByKey(event, id)}
          {...placeProps(HEADING, days.length + index, cursor)}
        >
          <span>{title}</span>
        </div>
      ))}
    </div>
  )
})

/** A month that begins within the period is named where it does. */
function turnsMonth(days: readonly ShownDay[], column: number): boolean {
  return column > 0 && !days[column - 1].isEarlier && days[column].date.endsWith('-01')
}
