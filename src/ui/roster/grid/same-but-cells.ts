// In a large ward an edit is shown before it is scored. Until then, only the row with the edit needs drawing again.
import { shallow } from 'zustand/shallow'

interface RowProps {
  readonly view: { readonly status: { readonly ward: { readonly cells: unknown } } }
}

/** Whether a row is given the same as before, leaving aside the ward's cells. */
export function isSameButCells(before: RowProps, after: RowProps): boolean {
  return (
    isSameBut('view', before, after) &&
    isSameBut('status', before.view, after.view) &&
    isSameBut('ward', before.view.status, after.view.status) &&
    isSameBut('cells', before.view.status.ward, after.view.status.ward)
  )
}

function isSameBut<Whole extends object>(part: keyof Whole, before: Whole, after: Whole): boolean {
  return before === after || shallow({ ...before, [part]: undefined }, { ...after, [part]: undefined })
}
