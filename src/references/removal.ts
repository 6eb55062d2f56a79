// Deleting a shift, a nurse or a group, in place, with all that refers to it. Each says what it did, so that a trial
// on a copy tells the planner beforehand exactly what will happen.
import { ruleFault } from '../validation/ward-fault'
import { changeAllCells } from '../ward/all-cells'
import { assign } from '../ward/assign'
import { addDays, isWithin } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { DAY_OFF, findShift } from '../ward/days'
import { keepPublishedName, removePublishedNurse } from '../ward/publish-edits'
import { rewritePatterns } from '../ward/rotation-edits'
import type { CoverLine, Days, Rule, Ward } from '../ward/schema'
import { rewriteFields, type Rewritten } from './rule-references'

/** Ids of those that go, and of those that stay without what was deleted. */
interface Affected {
  readonly removed: string[]
  readonly changed: string[]
}

export interface Effects {
  /** Shifts and absences taken out of the open period, and out of others. */
  cells: number
  otherCells: number
  readonly requests: { removed: number; changed: number }
  readonly rules: Affected
  readonly cover: Affected
  /** Ids of the nurses who were in the group, or could not work the shift. */
  readonly nurses: string[]
  /** Ids of the rotations that get days off in place of the shift, and of the one that loses the nurse. */
  readonly rotations: { readonly emptied: string[]; readonly left: string[] }
}

export function removeShift(ward: Ward, code: string): Effects {
  const effects = noEffects()
  const tail = findShift(ward.shifts, code)?.tail
  const isShared = ward.shifts.some((shift) => shift.code !== code && shift.tail === tail)
  const gone = tail === undefined || isShared ? [code] : [code, tail]
  const without = (days: Days): Days => days.filter((day) => !gone.includes(day))
  const names = (days: Days): boolean => days.some((day) => gone.includes(day))

  changeAllCells(ward, (plain) => {
    for (const [nurse, cells] of Object.entries(plain.cells)) {
      const dates = Object.keys(cells)
      const isItsTail = (date: string): boolean =>
        tail !== undefined && cells[date].code === tail && cells[addDays(date, -1)]?.code === code
      for (const date of dates.filter((day) => gone.includes(cells[day].code ?? '') || isItsTail(day))) {
        effects[isWithin(plain.period, date) ? 'cells' : 'otherCells']++
        changeCell(plain, { nurse, date }, { code: undefined, locked: undefined })
      }
      for (const date of dates) {
        if (gone.includes(cells[date]?.insteadOf ?? '')) changeCell(plain, { nurse, date }, { insteadOf: undefined })
        const before = cells[date]?.requests ?? []
        const touched = before.filter(({ days }) => names(days))
        if (touched.length === 0) continue
        for (const { days } of touched) effects.requests[without(days).length > 0 ? 'changed' : 'removed']++
        const requests = before.map((request) => ({ ...request, days: without(request.days) }))
        changeCell(plain, { nurse, date }, { requests: requests.filter(({ days }) => days.length > 0) })
      }
    }
  })

  const goes = (held: string, before: string): boolean => gone.includes(held) || (held === tail && before === code)
  effects.rotations.emptied.push(...rewritePatterns(ward, (held, before) => (goes(held, before) ? DAY_OFF : held)))

  for (const going of gone) keepPublishedName(ward, going)
  ward.shifts = ward.shifts.filter((shift) => !gone.includes(shift.code))
  // Its code may go to a new shift, which the planner's answers about spreadsheets do not mean.
  if (ward.sheetAnswers)
    ward.sheetAnswers.codes = ward.sheetAnswers.codes.filter((one) => !gone.includes(one.code ?? ''))
  for (const shift of ward.shifts) if (gone.includes(shift.tail ?? '')) delete shift.tail
  for (const nurse of ward.nurses.filter(({ cannotWork = [] }) => names(cannotWork))) {
    const cannotWork = without(nurse.cannotWork ?? [])
    assign(nurse, { cannotWork: cannotWork.length > 0 ? cannotWork : undefined })
    effects.nurses.push(nurse.id)
  }
  for (const change of ward.nurses.flatMap(({ changes = [] }) => changes)) {
    if (change.cannotWork && names(change.cannotWork)) change.cannotWork = without(change.cannotWork)
  }
  for (const { id, counts } of ward.cover) {
    if (!('shifts' in counts) || !names(counts.shifts)) continue
    counts.shifts = without(counts.shifts)
    effects.cover[counts.shifts.length > 0 ? 'changed' : 'removed'].push(id)
  }
  dropCover(ward, effects)
  pruneRules(ward, effects, (rule) => rewriteFields(rule, 'mapDays', without))
  return effects
}

export function removeNurse(ward: Ward, id: string): Effects {
  const effects = noEffects()
  for (const [date, { code, requests = [] }] of Object.entries(ward.cells[id] ?? {})) {
    if (code) effects[isWithin(ward.period, date) ? 'cells' : 'otherCells']++
    effects.requests.removed += requests.length
  }
  delete ward.cells[id]
  removePublishedNurse(ward, id)
  if (ward.sheetAnswers) ward.sheetAnswers.names = ward.sheetAnswers.names.filter(({ nurse }) => nurse !== id)
  ward.nurses = ward.nurses.filter((nurse) => nurse.id !== id)
  for (const rotation of ward.rotations ?? []) {
    if (!rotation.places.some(({ nurse }) => nurse === id)) continue
    rotation.places = rotation.places.filter(({ nurse }) => nurse !== id)
    effects.rotations.left.push(rotation.id)
  }
  dropException(ward, 'nurses', id)
  pruneRules(ward, effects, (rule) =>
    rule.who && 'nurse' in rule.who && rule.who.nurse === id
      ? 'remove'
      : rewriteFields(rule, 'mapNurses', (ids) => ids.filter((other) => other !== id)),
  )
  return effects
}

/** What held for the group goes with it. It is never widened to everyone. */
export function removeGroup(ward: Ward, id: string): Effects {
  const effects = noEffects()
  ward.groups = ward.groups.filter((group) => group.id !== id)
  for (const nurse of ward.nurses.filter(({ groups }) => groups.includes(id))) {
    nurse.groups = nurse.groups.filter((other) => other !== id)
    effects.nurses.push(nurse.id)
  }
  for (const change of ward.nurses.flatMap(({ changes = [] }) => changes)) {
    if (change.groups?.includes(id)) change.groups = change.groups.filter((other) => other !== id)
  }
  dropException(ward, 'groups', id)
  for (const line of ward.cover) if (line.group === id) effects.cover.removed.push(line.id)
  dropCover(ward, effects)
  pruneRules(ward, effects, ({ who }) => (who && 'group' in who && who.group === id ? 'remove' : undefined))
  return effects
}

function dropException(ward: Ward, list: 'nurses' | 'groups', id: string): void {
  for (const { except } of ward.rules) {
    if (except?.[list]?.includes(id)) except[list] = except[list].filter((other) => other !== id)
  }
}

function noEffects(): Effects {
  const none = (): Affected => ({ removed: [], changed: [] })
  return {
    cells: 0,
    otherCells: 0,
    requests: { removed: 0, changed: 0 },
    rules: none(),
    cover: none(),
    nurses: [],
    rotations: { emptied: [], left: [] },
  }
}

function dropCover(ward: Ward, { cover }: Effects): void {
  const stays = ({ id }: CoverLine): boolean => !cover.removed.includes(id)
  if (cover.removed.length > 0) ward.cover = ward.cover.filter(stays)
}

/** A rule goes too when what is left of it makes no sense, as "never together" with one nurse. */
function pruneRules(ward: Ward, { rules }: Effects, fateOf: (rule: Rule) => Rewritten | 'remove' | undefined): void {
  for (const rule of ward.rules) {
    const fate = fateOf(rule)
    if (!fate) continue
    const stays = fate !== 'remove' && !fate.isEmptied && !ruleFault(ward, { ...rule, fields: fate.fields })
    if (stays) rule.fields = fate.fields
    rules[stays ? 'changed' : 'removed'].push(rule.id)
  }
  const removed = new Set(rules.removed)
  if (removed.size > 0) ward.rules = ward.rules.filter(({ id }) => !removed.has(id))
}
