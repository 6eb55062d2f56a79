import { plural, t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { say } from '../../../messages/translator'
import type { Violation } from '../../../planning/violations'
import { coverName } from '../../../rules/phrases'
import { needOn } from '../../../ward/cover'
import type { CoverLine, Need, Shift, Ward } from '../../../ward/schema'
import { useOverlay } from '../../answers/overlay'
import { ShiftChip } from '../../shift-chip'
import { FooterCell, type FooterRowProps } from './footer-cell'
import { FooterFigure } from './footer-figure'
import { faultWords, markFor } from './marks'
import { overlayWords } from './overlaid'
import { ariaIndex, placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { spaced } from './spaced'

/** The heads on one cover line each day; or for several lines together, whether they hold. */
export const CoverRow = memo(function CoverRow({ view, columns, index, cursor }: FooterRowProps): ReactElement {
  const { layout, days, marks, standing } = view
  const { ward, report, unsolved } = standing
  const row = layout.nurses.length + index
  const ids = view.footer[index].lines
  const only = ids.length === 1 ? ward.cover.findIndex(({ id }) => id === ids[0]) : undefined
  const together =
    index > 0
      ? t`${plural(ids.length, { one: '# other line', other: '# other lines' })}`
      : t`${plural(ids.length, { one: '# cover line', other: '# cover lines' })}`
  const name = only === undefined ? together : say(coverName(ward, ward.cover[only]))
  const shift = only === undefined ? undefined : onlyShift(ward, ward.cover[only])
  const cited = useOverlay(({ overlay }) => overlay?.cover)?.filter(({ line }) => ids.includes(line))

  const textOn = (column: number, faults: readonly Violation[]): string => {
    if (only === undefined) return unsolved ? '' : faults.length > 0 ? '!' : t`ok`
    const heads = report.cover[only].heads[column - layout.earlier]
    const wanted =
      unsolved || faults.length > 0 ? missed(needOn(ward, ward.cover[only], days[column].date), heads) : undefined
    return wanted === undefined ? String(heads) : `${heads}/${wanted}`
  }

  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className="row cover">
      <div role="rowheader" className="name" aria-label={name} title={name} {...placeProps(row, HEADING, cursor)}>
        {shift && <ShiftChip shift={shift} />}
        <span>{name}</span>
      </div>
      {spaced(columns, (column) => {
        const place = { row, column, cursor }
        if (column >= days.length) {
          const id = layout.figures[column - days.length]
          return <FooterFigure key={id} view={view} index={index} column={column} cursor={cursor} />
        }
        const { date, words, classes, isEarlier } = days[column]
        const faults = marks({ row, column })
        const text = isEarlier ? '' : textOn(column, faults)
        const isCited = cited?.some((place) => place.date === date) || undefined
        return (
          <FooterCell
            key={date}
            {...place}
            className={`${classes} ${text.length > 3 ? 'stacked' : text.length > 2 ? 'tight' : ''}`}
            name={[
              t`${name}, ${{ date: words }}: ${{ held: text }}.`,
              ...faultWords(faults),
              ...overlayWords({ isCited }),
            ].join(' ')}
            isCited={isCited}
            mark={markFor(faults)}
          >
            {text.length > 3 ? text.replace('/', '\n/') : text}
          </FooterCell>
        )
      })}
    </div>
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
