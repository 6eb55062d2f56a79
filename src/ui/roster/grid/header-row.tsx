import { plural, t } from '@lingui/core/macro'
import { memo, type KeyboardEvent, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { say } from '../../../messages/translator'
import { monthLetters, weekdayLetter } from '../../dates'
import { ariaIndex, placeProps } from './place-elements'
import type { ShownDay } from './shown-days'
import { spaced } from './spaced'
import type { Slot } from './use-drawn'
import type { RosterTable } from './use-roster-table'

interface Props {
  readonly days: readonly ShownDay[]
  readonly columns: readonly Slot[]
  /** That of the first day in view, in a period long enough to get lost in. */
  readonly month?: string
  readonly table: RosterTable
  /** The cursor's column, when it is in this row. */
  readonly cursor?: number
  /** The cursor's column, wherever it is. */
  readonly current: number
}

export const HeaderRow = memo(function HeaderRow({
  days,
  columns,
  month,
  table,
  cursor,
  current,
}: Props): ReactElement {
  const sortByKey = (event: KeyboardEvent, id: string): void => {
    if (event.ctrlKey || event.metaKey || (event.key !== 'Enter' && event.key !== ' ')) return
    event.preventDefault()
    table.sortBy(id)
  }
  const dayHeading = (column: number): ReactElement => {
    const { date, words, classes } = days[column]
    return (
      <div
        key={date}
        role="columnheader"
        className={column === current ? `${classes} current` : classes}
        aria-label={words}
        title={words}
        {...placeProps(HEADING, column, cursor)}
      >
        <span className="weekday">{turnsMonth(days, column) ? <b>{monthLetters(date)}</b> : weekdayLetter(date)}</span>
        <span className="date">{Number(date.slice(8))}</span>
      </div>
    )
  }
  const figureHeading = (column: number): ReactElement => {
    const { id, kind, title, sorted } = table.figures[column - days.length]
    return (
      <div
        key={id}
        role="columnheader"
        className={`figure ${kind}`}
        aria-sort={sorted}
        title={
          sorted === 'other' ? t`${title}. The figures have changed: click to sort again.` : t`${title}. Click to sort.`
        }
        onClick={() => table.sortBy(id)}
        onKeyDown={(event) => sortByKey(event, id)}
        {...placeProps(HEADING, column, cursor)}
      >
        <span>{say(title)}</span>
      </div>
    )
  }
  return (
    <div role="row" aria-rowindex={ariaIndex(HEADING)} className="row">
      <div role="columnheader" className="name soft" {...placeProps(HEADING, HEADING, cursor)}>
        <span>{t`${plural(table.order.length, { one: '# nurse', other: '# nurses' })}`}</span>
        {month && <b className="month">{month}</b>}
      </div>
      {spaced(columns, (column) => (column < days.length ? dayHeading(column) : figureHeading(column)))}
    </div>
  )
})

/** A month that begins within the period is named where it does. */
function turnsMonth(days: readonly ShownDay[], column: number): boolean {
  return column > 0 && !days[column - 1].isEarlier && days[column].date.endsWith('-01')
}
