import { useTouch } from '../../access/use-touch'

/** In pixels. The grid hands them to its style sheet, and works out from them which cells are in view. */
export interface Sizes {
  readonly dayWidth: number
  /** Where that brings the whole period and its totals into view. */
  readonly narrowDayWidth: number
  readonly rowHeight: number
  readonly footerRowHeight: number
}

export const FOR_MOUSE: Sizes = { dayWidth: 23, narrowDayWidth: 20, rowHeight: 26, footerRowHeight: 22 }
const FOR_FINGER: Sizes = { dayWidth: 36, narrowDayWidth: 36, rowHeight: 38, footerRowHeight: 28 }

export function useSizes(): Sizes {
  return useTouch() ? FOR_FINGER : FOR_MOUSE
}
