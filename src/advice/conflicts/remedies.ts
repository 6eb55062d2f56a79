// Changes to the ward that remove a conflict. They are plain data, so that they can cross from a worker.
import type { Text } from '../../messages/message'
import type { Side } from '../../problem/limits'
import type { IsoDate } from '../../ward/calendar'
import { REQUEST_WEIGHTS, cellAt, changeCell, type CellRef } from '../../ward/cells'
import { nurseShown, setListed } from '../../ward/changes'
import { needOn } from '../../ward/cover'
import { DAY_OFF } from '../../ward/days'
import { changeDatesIn } from '../../ward/on-date'
import { usualChangeDate } from '../../ward/past'
import type { Need, Nurse, Request, Ward } from '../../ward/schema'
import { newNurse } from '../../ward/staff'
import { asksForAbsence } from '../../ward/stretches'

export type Remedy = { readonly text: Text } & (
  | { readonly does: 'unlock' | 'clear'; readonly cell: CellRef }
  | { readonly does: 'soften-promise' | 'soften-leave'; readonly cells: readonly CellRef[] }
  | { readonly does: 'soften-rule'; readonly rule: string; readonly weight: number }
  | { readonly does: 'soften-rotation' | 'allow-all-shifts'; readonly nurse: string }
  | {
      readonly does: 'change-cover'
      readonly line: string
      readonly date: IsoDate
      readonly side: Side
      readonly heads: number
    }
  | { readonly does: 'add-nurse'; readonly like: Pick<Nurse, 'groups' | 'hoursPerWeek'> }
)

/** In place. `newName` is for a nurse that it adds. */
export function applyRemedy(ward: Ward, remedy: Remedy, newName: string): void {
  switch (remedy.does) {
    case 'unlock':
      return changeCell(ward, remedy.cell, { locked: undefined })
    case 'clear':
      return changeCell(ward, remedy.cell, { locked: undefined, code: undefined })
    case 'soften-promise':
      for (const cell of remedy.cells) softenPromises(ward, cell)
      return
    case 'soften-leave':
      for (const cell of remedy.cells) softenLeave(ward, cell)
      return
    case 'soften-rule':
      for (const rule of ward.rules) if (rule.id === remedy.rule) rule.weight = remedy.weight
      return
    case 'soften-rotation':
      for (const rotation of ward.rotations ?? []) {
        if (rotation.places.some(({ nurse }) => nurse === remedy.nurse)) rotation.binds = 'prefer'
      }
      return
    case 'allow-all-shifts':
      for (const nurse of ward.nurses) if (nurse.id === remedy.nurse) allowAllShifts(ward, nurse)
      return
    case 'change-cover':
      for (const line of ward.cover.filter(({ id }) => id === remedy.line)) {
        line.dates = { ...line.dates, [remedy.date]: eased(needOn(ward, line, remedy.date), remedy.side, remedy.heads) }
      }
      return
    case 'add-nurse':
      ward.nurses.push({ ...newNurse(newName, usualChangeDate(ward)), ...remedy.like, groups: [...remedy.like.groups] })
  }
}

/** On every day of the open period. */
function allowAllShifts(ward: Ward, nurse: Nurse): void {
  for (const shown of changeDatesIn(nurse, ward.period)) {
    const when = { from: shown === ward.period.start ? usualChangeDate(ward) : shown, shown }
    for (const code of nurseShown(nurse, when.shown).cannotWork ?? []) setListed(nurse, 'cannotWork', code, false, when)
  }
}

function softenPromises(ward: Ward, cell: CellRef): void {
  const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
  changeCell(ward, cell, { requests: requests.map((one) => (one.weight === 'must' ? strongWish(ward, one) : one)) })
}

/** The leave stays in its cell until a solve takes it out. What else was asked for the day stays too. */
function softenLeave(ward: Ward, cell: CellRef): void {
  const { code = DAY_OFF, requests = [] } = cellAt(ward, cell.nurse, cell.date)
  const others = requests.filter(({ wants, days }) => wants !== 'this' || days.join() !== code)
  changeCell(ward, cell, {
    locked: undefined,
    requests: [...others, strongWish(ward, { wants: 'this', days: [code], weight: 'must' })],
  })
}

/** Leave is wished for whole, as when it is entered as a wish. */
function strongWish(ward: Ward, promise: Request): Request {
  return { ...promise, weight: REQUEST_WEIGHTS.strong, ...(asksForAbsence(ward, promise) && { whole: true }) }
}

/** The preferred number moves with it, since it may be a must as well. */
function eased(need: Need, side: Side, heads: number): Need {
  const pick = side === 'least' ? Math.min : Math.max
  const changed = { ...need }
  for (const number of [side, 'preferred'] as const) {
    const old = need[number]
    if (old !== undefined) changed[number] = pick(old, heads)
  }
  return changed
}
