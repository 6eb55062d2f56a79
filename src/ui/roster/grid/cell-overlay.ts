// An answer's overlay, as each cell needs it.
import { t } from '@lingui/core/macro'
import type { IsoDate } from '../../../ward/calendar'
import { nameOf } from '../../../ward/days'
import type { Shift, Ward } from '../../../ward/schema'
import type { Overlay } from '../../answers/overlay'

export interface CellOverlay {
  /** What the cell would hold instead; null is a day off. */
  readonly proposed?: Shift | null
  readonly isCited?: boolean
}

export function overlayByDate({ shifts }: Ward, nurse: string, overlay?: Overlay): Map<IsoDate, CellOverlay> {
  const days = new Map<IsoDate, CellOverlay>()
  for (const cell of overlay?.cells ?? []) if (cell.nurse === nurse) days.set(cell.date, { isCited: true })
  for (const change of overlay?.changes ?? []) {
    if (change.nurse !== nurse) continue
    days.set(change.date, { ...days.get(change.date), proposed: shifts.find(({ code }) => code === change.to) ?? null })
  }
  return days
}

/** For a cell's accessible name. */
export function overlayWords({ proposed, isCited }: CellOverlay): string[] {
  return [
    ...(isCited ? [t`Part of the answer.`] : []),
    ...(proposed === undefined
      ? []
      : [proposed ? t`Would become ${{ shift: nameOf(proposed) }}.` : t`Would become a day off.`]),
  ]
}
