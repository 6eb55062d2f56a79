import { plural, t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { say } from '../../../messages/translator'
import type { Violation } from '../../../planning/violations'
import { coverName } from '../../../rules/phrases'
import type { IsoDate } from '../../../ward/calendar'
import { needOn } from '../../../ward/cover'
import { coverRowsIn, lineOn } from '../../../ward/cover-rows'
import type { CoverLine, Need, Shift, Ward } from '../../../ward/schema'
import { useOverlay } from '../../answers/overlay'
import { ShiftChip } from '../../shift-chip'
import { overlayWords } from './cell-overlay'
import { GridRow } from './grid-row'
import { markFor, violationWords } from './marks'
import { NumberCell } from './number-cell'
import { isSameButCells } from './same-but-cells'
import type { ShownDay } from './shown-days'
import { FooterPenalty, type FooterRowProps } from './sum-rows'

/** The heads on one cover line each day; or for several lines together, whether they hold. */
export const CoverRow = memo(function CoverRow({ view, ...place }: FooterRowProps): ReactElement {
  const { layout, marks, status } = view
  const { ward, report, unsolved } = status
  const { row, cursor } = place
  const index = row - layout.nurses.length
  const ids = view.footer[index].lines
  const rows = coverRowsIn({ ...ward, cover: ward.cover.filter(({ id }) => ids.includes(id)) })
  const only = rows.length === 1 ? rows[0] : undefined
  const together =
    index > 0
      ? t`${plural(rows.length, { one: '# other line', other: '# other lines' })}`
      : t`${plural(rows.length, { one: '# cover line', other: '# cover lines' })}`
  const name = only === undefined ? together : say(coverName(ward, only[0]))
  const shift = only === undefined ? undefined : onlyShift(ward, only[0])
  const cited = useOverlay(({ overlay }) => overlay?.cover)?.filter(({ line }) => ids.includes(line))

  const textOn = (date: IsoDate, column: number, marked: readonly Violation[]): string => {
    if (only === undefined) return unsolved ? '' : marked.length > 0 ? '!' : t`ok`
    const line = lineOn(only, date)
    const heads = report.cover[ward.cover.indexOf(line)].heads[column - layout.earlier]
    const wanted = unsolved || marked.length > 0 ? missed(needOn(ward, line, date), heads) : undefined
    return wanted === undefined ? String(heads) : `${heads}/${wanted}`
  }

  const dayCell = ({ date, words, classes, isEarlier }: ShownDay, column: number): ReactElement => {
    const marked = marks({ row, column })
    const text = isEarlier ? '' : textOn(date, column, marked)
    const isCited = cited?.some((cover) => cover.date === date) || undefined
    return (
      <NumberCell
        key={date}
        {...{ row, column, cursor, isCited }}
        className={`${classes} ${text.length > 3 ? 'stacked' : text.length > 2 ? 'tight' : ''}`}
        name={[`${name}, ${words}: ${text}.`, ...violationWords(marked, view.said), ...overlayWords({ isCited })].join(
          ' ',
        )}
        mark={markFor(marked)}
      >
        {text.length > 3 ? text.replace('/', '\n/') : text}
      </NumberCell>
    )
  }
  const children = (
    <>
      {shift && <ShiftChip shift={shift} />}
      <span>{name}</span>
    </>
  )
  return (
    <GridRow
      table={view.table}
      place={place}
      className="cover"
      name={{ 'aria-label': name, title: name, children }}
      day={dayCell}
      figure={(shown, column) => <FooterPenalty key={shown.id} {...{ view, shown, row, column, cursor }} />}
    />
  )
}, isSameButCells)

/** The number that this many heads fall short of, or go over. */
function missed({ least, most, preferred }: Need, heads: number): number | undefined {
  if (least !== undefined && heads < least) return least
  if (most !== undefined && heads > most) return most
  return preferred === heads ? undefined : preferred
}

function onlyShift({ shifts }: Ward, { counts }: CoverLine): Shift | undefined {
  return 'shifts' in counts && counts.shifts.length === 1
    ? shifts.find(({ code }) => code === counts.shifts[0])
    : undefined
}
