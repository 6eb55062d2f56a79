import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { columnName } from '../../sheets/book'
import { TextButton } from '../forms/text-button'
import { CorrectionBar } from './correction-bar'
import { WINDOW, rangeAt, windowOf, within } from './range'
import { SheetBar } from './sheet-bar'
import { SheetGrid } from './sheet-grid'
import type { SheetReaderState } from './use-sheet-reader'

/** The sheet, and all the ways to correct how it is read. */
export function SheetPane({ reader }: { readonly reader: SheetReaderState }): ReactElement {
  const { sheets, sheet, reading } = reader.look
  const size = sheets[sheet]
  const [selected, select] = useState(() => rangeAt(reading?.nurses.at(0)?.place ?? { row: 0, column: 0 }))
  const range = { anchor: within(size, selected.anchor), cursor: within(size, selected.cursor) }
  const { row, column } = windowOf(range.cursor)
  const end = within(size, { row: row + WINDOW.rows - 1, column: column + WINDOW.columns - 1 })
  const [left, right] = [column, end.column].map(columnName)
  const pages = [
    [t`Earlier rows`, row > 0, { row: row - WINDOW.rows, column }],
    [t`Later rows`, end.row < size.rows - 1, { row: end.row + 1, column }],
    [t`Earlier columns`, column > 0, { row, column: column - WINDOW.columns }],
    [t`Later columns`, end.column < size.columns - 1, { row, column: end.column + 1 }],
  ] as const
  const [isTall, isWide] = [size.rows > WINDOW.rows, size.columns > WINDOW.columns]

  return (
    <div className="sheet-pane">
      <SheetBar reader={reader} />
      <SheetGrid reader={reader} range={range} onSelect={select} />
      {(isTall || isWide) && (
        <div className="sheet-tools">
          <p className="soft">
            {t`Rows ${{ top: row + 1 }} to ${{ bottom: end.row + 1 }} of ${{ rows: size.rows }}, columns ${left} to ${right}.`}
          </p>
          {pages.slice(isTall ? 0 : 2, isWide ? 4 : 2).map(([words, isThere, to], at) => (
            <TextButton
              key={at}
              label={words}
              aria-disabled={!isThere}
              onClick={() => isThere && select(rangeAt(to))}
            />
          ))}
        </div>
      )}
      <CorrectionBar reader={reader} range={range} />
    </div>
  )
}
