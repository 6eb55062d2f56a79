import { plural, t } from '@lingui/core/macro'
import {
  lazy,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
} from 'react'
import { flushSync } from 'react-dom'
import { HEADING, isInside } from '../../../editor/navigation'
import { selectedArea } from '../../../editor/selection'
import { isLarge } from '../../../ward/cells'
import { coverRowsIn } from '../../../ward/cover-rows'
import { hasHours } from '../../../ward/hours-in-use'
import { useOverlay } from '../../answers/overlay'
import { monthWords } from '../../dates'
import { useDrag, useEditor, useSelection, useTools } from '../../editor-context'
import { ErrorBoundary } from '../../errors/error-boundary'
import { PublishedLine } from '../../publish/published-line'
import { changePeriodView, usePeriodView } from '../period-view'
import type { RosterStatus } from '../roster-status'
import { CellTip } from './cell-tip'
import './cells.css'
import { CoverRow } from './cover-row'
import { EarlierDays } from './earlier-days'
import { MOST_COVER_ROWS } from './footer-rows'
import { beginGesture } from './gesture'
import { withGaps } from './grid-row'
import { useGridView } from './grid-view'
import './grid.css'
import { HeaderRow } from './header-row'
import { NurseRow } from './nurse-row'
import { placeOf } from './place-elements'
import { useSizes } from './sizes'
import { PairsRow, TotalRow } from './sum-rows'
import { useGridFocus } from './use-grid-focus'
import { useInnerWidth } from './use-inner-width'
import { useVirtualColumns, useVirtualRows } from './use-virtual-range'
import { NAME_WIDTH } from './widths'

const CellMenu = lazy(async () => ({ default: (await import('./cell-menu')).CellMenu }))

const FOOTER_ROWS = { cover: CoverRow, pairs: PairsRow, total: TotalRow }

/** Nothing can be typed there, so a plain click opens its menu too. */
const MARKED_COVER = '.cover > [data-mark]'

/** With more days than this, the corner names the month in view. */
const MOST_PLAIN_DAYS = 42

export function RosterGrid({ status }: { readonly status: RosterStatus }): ReactElement {
  const editor = useEditor()
  const showRules = usePeriodView('showRules') ?? false
  const showHours = usePeriodView('showHours') ?? false
  const showAllCover = usePeriodView('showAllCover') ?? false
  const earlierDays = usePeriodView('earlierDays')
  const grid = useRef<HTMLDivElement>(null)
  const view = useGridView(status, useInnerWidth(grid))
  const { layout } = view
  const selection = useSelection()
  const mode = useTools((tools) => tools.mode)
  const { drag } = useDrag()
  const focus = useGridFocus(layout)

  // What has just been unfolded lies at the far edge.
  const toggleRules = (): void => {
    flushSync(() => changePeriodView(editor, { showRules: !showRules }))
    grid.current?.scrollTo({ left: showRules ? 0 : grid.current.scrollWidth })
  }
  const toggleHours = (): void => {
    flushSync(() => changePeriodView(editor, { showHours: !showHours }))
    if (!grid.current?.querySelector('.balance.pinned-end'))
      grid.current?.scrollTo({ left: showHours ? 0 : grid.current.scrollWidth })
  }
  const toggleCover = (): void => {
    flushSync(() => changePeriodView(editor, { showAllCover: !showAllCover }))
    grid.current?.scrollTo({ top: showAllCover ? 0 : grid.current.scrollHeight })
  }

  const overlay = useOverlay((state) => state.overlay)
  useLayoutEffect(() => {
    const first = overlay && grid.current?.querySelector('[data-cited], [data-proposed]')
    first?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [overlay])

  const [menuCell, setMenuCell] = useState<Element>()
  const openMenu = (target: EventTarget | null): boolean => {
    const cell = target instanceof Element ? target.closest(`[data-nurse], ${MARKED_COVER}`) : null
    const place = placeOf(cell)
    if (!cell || !place || drag) return false
    // The menu gives the focus back to where it was on opening, and the selection follows the focus.
    if (!isInside(selectedArea(editor.selection.state), place)) flushSync(() => editor.selection.select(place))
    setMenuCell(cell)
    return true
  }
  // A finger that rests on a cell is about to drag it, and one tap is for reading its marks. The gesture opens its menu.
  const isByFinger = useRef(false)
  const onPointerDown = ({ nativeEvent, currentTarget }: PointerEvent<HTMLElement>): void => {
    isByFinger.current = nativeEvent.pointerType === 'touch'
    beginGesture(editor, nativeEvent, currentTarget, openMenu)
  }
  const onClick = ({ target }: MouseEvent): void => {
    if (!isByFinger.current && target instanceof Element && target.matches(MARKED_COVER)) setMenuCell(target)
  }

  const { top, bottom, left, right } = selectedArea(selection)
  const cursorIn = (row: number): number | undefined =>
    selection.cursor.row === row ? selection.cursor.column : undefined
  const rings = useMemo(() => selection.ringed?.places(layout), [selection.ringed, layout])
  const ends = [selection.cursor, selection.anchor]
  const large = isLarge(status.ward)
  const rows = useVirtualRows(grid, layout, large, [...ends.map(({ row }) => row), drag?.over ?? HEADING])
  const { slots: columns, firstInView } = useVirtualColumns(
    grid,
    view,
    large,
    ends.map(({ column }) => column),
  )
  const firstDate = large && layout.dates.length > MOST_PLAIN_DAYS ? layout.dates.at(firstInView) : undefined
  const coverLines = coverRowsIn(status.ward).length
  const { rowHeight, footerRowHeight } = useSizes()
  const sizes = {
    '--day-width': `${view.fit.dayWidth}px`,
    '--row-height': `${rowHeight}px`,
    '--footer-row-height': `${footerRowHeight}px`,
    '--nurses': layout.nurses.length,
    '--row-width': `${view.fit.width}px`,
    '--name-width': `${NAME_WIDTH}px`,
    ...Object.fromEntries(Object.entries(view.widths).map(([column, width]) => [`--${column}-width`, `${width}px`])),
    ...Object.fromEntries(view.fit.pinned.map(({ kind, right: edge }) => [`--${kind}-right`, `${edge}px`])),
    '--pinned-width': `${view.fit.pinnedWidth}px`,
    scrollPaddingBottom: showAllCover ? 0 : layout.footer.length * footerRowHeight,
  }

  return (
    <div className="roster card">
      <div
        ref={grid}
        role="grid"
        aria-label={t`Roster`}
        data-roster
        aria-multiselectable
        aria-rowcount={1 + layout.nurses.length + layout.footer.length}
        aria-colcount={1 + layout.dates.length + layout.figures.length}
        className={`grid ${mode} ${drag ? 'dragging' : ''}`}
        style={sizes}
        // Firefox makes a tab stop of whatever scrolls.
        tabIndex={-1}
        onPointerDown={onPointerDown}
        onKeyDown={() => (isByFinger.current = false)}
        // The gesture moves the focus itself: a press on a selected run must not collapse it.
        onMouseDown={(event) => event.target !== event.currentTarget && event.preventDefault()}
        onContextMenu={(event) => !isByFinger.current && openMenu(event.target) && event.preventDefault()}
        onClick={onClick}
        {...focus}
      >
        <div role="rowgroup" className="head">
          <HeaderRow
            row={HEADING}
            slots={columns}
            month={firstDate && monthWords(firstDate)}
            table={view.table}
            cursor={cursorIn(HEADING)}
            current={selection.cursor.column}
          />
        </div>
        <div role="rowgroup" className={large ? 'body large' : 'body'}>
          {withGaps(rows.slots, (row) => {
            const range = row >= top && row <= bottom ? { left, right } : { left: 0, right: -1 }
            return (
              <NurseRow
                key={layout.nurses[row]}
                view={view}
                slots={columns}
                row={row}
                {...range}
                cursor={cursorIn(row)}
                drag={drag}
                rings={rings}
              />
            )
          })}
        </div>
        <div role="rowgroup" className={showAllCover ? 'foot' : 'foot pinned'}>
          {view.footer.map(({ kind, lines }, index) => {
            const Row = FOOTER_ROWS[kind]
            const row = layout.nurses.length + index
            return <Row key={`${kind} ${lines.at(0)}`} view={view} slots={columns} row={row} cursor={cursorIn(row)} />
          })}
        </div>
      </div>
      <div className="unfold">
        <EarlierDays shown={earlierDays} onChange={(days) => changePeriodView(editor, { earlierDays: days })} />
        {status.published && <PublishedLine ward={status.ward} published={status.published} />}
        {coverLines > MOST_COVER_ROWS && (
          <button type="button" aria-expanded={showAllCover} onClick={toggleCover}>
            {showAllCover
              ? t`Show fewer cover lines`
              : t`Show all ${plural(coverLines, { one: '# cover line', other: '# cover lines' })}`}
          </button>
        )}
        {hasHours(status.ward) && (
          <button type="button" className="of-columns" aria-expanded={showHours} onClick={toggleHours}>
            {showHours ? t`Hide hours account` : t`Show hours account`}
          </button>
        )}
        <button type="button" className="of-columns" aria-expanded={showRules} onClick={toggleRules}>
          {showRules ? t`Hide penalty by rule` : t`Show penalty by rule`}
        </button>
      </div>
      {!drag && !menuCell && <CellTip view={view} grid={grid} />}
      <ErrorBoundary of="part" onClose={() => setMenuCell(undefined)}>
        {menuCell && <CellMenu cell={menuCell} onClose={() => setMenuCell(undefined)} />}
      </ErrorBoundary>
    </div>
  )
}
