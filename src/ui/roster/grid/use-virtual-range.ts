// Which rows and columns are drawn: all of an ordinary ward, and of a large one those in view. Every size is known, so
// nothing is measured but the view. TanStack Virtual is no faster here, and would add 13 kB to the first load.
import { useLayoutEffect, useState, type RefObject } from 'react'
import type { GridLayout } from '../../../editor/navigation'
import type { GridView } from './grid-view'
import { useSizes } from './sizes'
import { useStableValue } from './use-stable-value'
import { NAME_WIDTH } from './widths'

/** A row or a column to draw, and the pixels that are left blank before it for those that are not. */
export interface Slot {
  readonly index: number
  readonly gap: number
}

export interface VirtualRange {
  /** The last is always among them, so that the gaps add up to the whole. */
  readonly slots: readonly Slot[]
  readonly firstInView: number
}

/** In pixels, as in grid.css. */
const HEAD_HEIGHT = 38

/** What is drawn changes by this many at a time, and reaches at least so many beyond the view. */
const BLOCK = 2
const MARGIN = 2

type Grid = RefObject<HTMLElement | null>

interface Axis {
  readonly isAcross: boolean
  /** Of each row or column. None is smaller than the first. */
  readonly sizes: readonly number[]
  /** The pixels of the view that are taken by what never scrolls. */
  readonly covered: number
}

/** `kept` are drawn even out of view: an element that goes takes the focus, or a finger's touch, with it. */
export function useVirtualRows(
  grid: Grid,
  { nurses }: GridLayout,
  isLarge: boolean,
  kept: readonly number[],
): VirtualRange {
  const { rowHeight } = useSizes()
  return useVirtualRange(
    grid,
    { isAcross: false, sizes: nurses.map(() => rowHeight), covered: HEAD_HEIGHT },
    isLarge,
    kept,
  )
}

export function useVirtualColumns(grid: Grid, view: GridView, isLarge: boolean, kept: readonly number[]): VirtualRange {
  const { table, fit, widths } = view
  const sizes = table.columns.map((column) => ('date' in column ? fit.dayWidth : widths[column.kind]))
  const pinned = fit.pinned.map((_, at) => sizes.length - 2 - at)
  return useVirtualRange(grid, { isAcross: true, sizes, covered: NAME_WIDTH + fit.pinnedWidth }, isLarge, [
    ...kept,
    ...pinned,
  ])
}

function useVirtualRange(
  grid: Grid,
  { isAcross, sizes, covered }: Axis,
  isLarge: boolean,
  kept: readonly number[],
): VirtualRange {
  const { offset, length } = useView(grid, isAcross, isLarge)
  // The names and the dates hide as much as they push the cells along, so the offset counts from the first cell.
  let firstInView = 0
  for (let end = sizes[0]; end <= offset && firstInView < sizes.length - 1;) end += sizes[++firstInView]
  // Both ends are counted from the same block, so that they move in one drawing.
  const block = firstInView - (firstInView % BLOCK)
  const [from, to] = [block - MARGIN, block + BLOCK + Math.ceil((length - covered) / sizes[0]) + MARGIN]

  const slots: Slot[] = []
  let gap = 0
  for (const [index, size] of sizes.entries()) {
    if (!isLarge || (index >= from && index < to) || kept.includes(index) || index === sizes.length - 1) {
      slots.push({ index, gap })
      gap = 0
    } else gap += size
  }
  return { slots: useStableValue(slots), firstInView }
}

/** How far the grid is scrolled along one axis, and how much of it shows. */
function useView(grid: Grid, isAcross: boolean, isWatched: boolean): { offset: number; length: number } {
  const [offset, setOffset] = useState(0)
  const [length, setLength] = useState(0)
  useLayoutEffect(() => {
    const element = grid.current
    if (!element || !isWatched) return undefined
    const look = (): void => {
      setOffset(isAcross ? element.scrollLeft : element.scrollTop)
      setLength(isAcross ? element.clientWidth : element.clientHeight)
    }
    const sizing = new ResizeObserver(look)
    sizing.observe(element)
    element.addEventListener('scroll', look, { passive: true })
    look()
    return () => {
      sizing.disconnect()
      element.removeEventListener('scroll', look)
    }
  }, [grid, isAcross, isWatched])
  return { offset, length }
}
