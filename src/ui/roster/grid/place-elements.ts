// Between places in the grid and the elements that stand there.
import type { Position } from '../../../store/navigation'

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
export function placeProps(row: number, column: number, cursor?: number): { 'data-place': string; tabIndex: number } {
  return { 'data-place': placeName({ row, column }), tabIndex: column === cursor ? 0 : -1 }
}
