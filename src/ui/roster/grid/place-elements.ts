// Between places in the grid and the elements that stand there.
import { HEADING, type Position } from '../../../editor/navigation'

interface PlaceProps {
  readonly 'data-place': string
  readonly 'aria-colindex': number
  readonly tabIndex: number
}

/** Also each cell's `data-place`. */
export function placeName({ row, column }: Position): string {
  return `${row},${column}`
}

export function placeOf(target: EventTarget | null): Position | undefined {
  const name = target instanceof Element ? target.closest('[data-place]')?.getAttribute('data-place') : undefined
  if (!name) return undefined
  const [row, column] = name.split(',').map(Number)
  return { row, column }
}

export function cellElement(place: Position): HTMLElement | null {
  return document.querySelector(`[data-place="${placeName(place)}"]`)
}

/** What makes an element a place of the grid. Only the cursor's is a tab stop. */
export function placeProps(row: number, column: number, cursor?: number): PlaceProps {
  return {
    'data-place': placeName({ row, column }),
    'aria-colindex': ariaIndex(column),
    tabIndex: column === cursor ? 0 : -1,
  }
}

/** A screen reader counts rows and columns from 1, the headings among them. */
export function ariaIndex(index: number): number {
  return index - HEADING + 1
}
