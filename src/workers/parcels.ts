// How a ward gets to a worker: only what bears on its period, and of that only what has changed since the last time.
import { freeze } from 'immer'
import type { IsoDate } from '../ward/calendar'
import { versionsOf } from '../ward/published'
import { datesInReach } from '../ward/reach'
import type { Cell, Ward } from '../ward/schema'

/** By date. Undefined takes a cell away. */
type Cells = Record<IsoDate, Cell | undefined>

export interface Parcel {
  /** It builds on nothing that was sent before. */
  readonly isWhole: boolean
  /** Undefined takes a part away. */
  readonly parts: Partial<Omit<Ward, 'cells'>>
  /** By nurse id. Undefined takes all her cells away. */
  readonly cells: Record<string, Cells | undefined>
}

/** For frozen wards. Each parcel must be unpacked, in order, by one `createUnpacker`. */
export function createPacker(): (ward: Ward) => Parcel {
  let sent: Ward | undefined
  return (ward) => {
    const { start, end } = ward.period
    const before = sent?.period.start === start && sent.period.end === end ? sent : undefined
    sent = ward
    return { isWhole: !before, parts: changedParts(ward, before), cells: changedCells(ward, before) }
  }
}

/** The wards are frozen and share what did not change, so that each plan builds on the one before. */
export function createUnpacker(): (parcel: Parcel) => Ward {
  let held: Ward | undefined
  return ({ isWhole, parts, cells }) => {
    if (held && !isWhole && Object.keys(parts).length + Object.keys(cells).length === 0) return held
    const before = isWhole ? undefined : held
    const rows = Object.entries(cells).map(([nurse, row]) => [nurse, row && merged(before?.cells[nurse], row)] as const)
    const ward = merged(before, { ...parts, cells: merged(before?.cells, Object.fromEntries(rows)) })
    held = freeze(ward, true)
    return held
  }
}

function changedParts(ward: Ward, before?: Ward): Parcel['parts'] {
  const names = Object.keys({ ...before, ...ward }) as (keyof Ward)[]
  const changed = names.filter((name) => name !== 'cells' && ward[name] !== before?.[name])
  return Object.fromEntries(
    changed.map((name) => [name, name === 'published' ? ward[name] && versionsOf(ward) : ward[name]]),
  )
}

function changedCells(ward: Ward, before?: Ward): Parcel['cells'] {
  const dates = datesInReach(ward.period)
  const changed: Parcel['cells'] = {}
  for (const nurse of Object.keys({ ...before?.cells, ...ward.cells })) {
    const [was, now]: (Cells | undefined)[] = [before?.cells[nurse], ward.cells[nurse]]
    if (was === now) continue
    const differing = dates.filter((date) => now?.[date] !== was?.[date])
    changed[nurse] = now && Object.fromEntries(differing.map((date) => [date, now[date]]))
  }
  return changed
}

function merged<Whole extends object>(before: Whole | undefined, changes: Partial<Whole>): Whole {
  const whole = { ...before, ...changes }
  for (const key in changes) if (changes[key] === undefined) Reflect.deleteProperty(whole, key)
  return whole as Whole
}
