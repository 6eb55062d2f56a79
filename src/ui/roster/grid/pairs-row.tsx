import { t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import type { FooterRowProps } from './footer-cell'
import { FooterFigure } from './footer-figure'
import { ariaIndex, placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { spaced } from './spaced'

/** The penalty of rules between nurses. Their marks stand on the nurses' own cells. */
export const PairsRow = memo(function PairsRow({ view, columns, index, cursor }: FooterRowProps): ReactElement {
  const { layout, days } = view
  const row = layout.nurses.length + index
  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className="row">
      <div
        role="rowheader"
        className="name"
        title={t`Rules on who works with whom`}
        {...placeProps(row, HEADING, cursor)}
      >
        {t`Between nurses`}
      </div>
      {spaced(columns, (column) =>
        column < days.length ? (
          <div
            key={days[column].date}
            role="gridcell"
            className={days[column].classes}
            {...placeProps(row, column, cursor)}
          />
        ) : (
          <FooterFigure
            key={layout.figures[column - days.length]}
            view={view}
            index={index}
            column={column}
            cursor={cursor}
          />
        ),
      )}
    </div>
  )
}, isSameButCells)
