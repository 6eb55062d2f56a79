// Changes to the ward that remove a conflict. They are plain data, so that they can cross from a worker.
import type { Text } from '../../messages/message'
import type { Side } from '../../problem/limits'
import { changeRuleFrom } from '../../rules/rule-history'
import type { IsoDate } from '../../ward/calendar'
import { REQUEST_WEIGHTS, cellAt, changeCell, type CellRef } from '../../ward/cells'
import { nurseShown, setListed } from '../../ward/changes'
import { needOn } from '../../ward/cover'
import { changeLineFrom } from '../../ward/cover-history'
import { DAY_OFF } from '../../ward/days'
import { changeDatesIn } from '../../ward/on-date'
import { usualChangeDate } from '../../ward/past'
import { changeRotation } from '../../ward/rotation-edits'
import { rotationOf } from '../../ward/rotations'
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
      return softenRule(ward, remedy.rule, remedy.weight)
    case 'soften-rotation':
      return softenRotation(ward, remedy.nurse)
    case 'allow-all-shifts':
      for (const nurse of ward.nurses) if (nurse.id === remedy.nurse) allowAllShifts(ward, nurse)
      return
    case 'change-cover':
      return changeLineFrom(
        ward,
        remedy.line,
        (line) => {
          const need = needOn(ward, { ...line, from: undefined, until: undefined }, remedy.date)
          line.dates = { ...line.dates, [remedy.date]: eased(need, remedy.side, remedy.heads) }
        },
        undefined,
      )
    case 'add-nurse':
      ward.nurses.push({ ...newNurse(newName, usualChangeDate(ward)), ...remedy.like, groups: [...remedy.like.groups] })
  }
}

function softenRule(ward: Ward, id: string, weight: number): void {
  const rule = ward.rules.find((one) => one.id === id)
  if (rule) changeRuleFrom(ward, id, { ...rule, weight }, usualChangeDate(ward))
}

function softenRotation(ward: Ward, nurse: string): void {
  const rotation = rotationOf(ward, nurse)
  if (rotation) changeRotation(ward, rotation.id, { binds: 'prefer' })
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
