// A shift's letter is its code, so a new letter is written wherever the shift is named. All work in place.
import { changeAllCells, plainOf } from '../ward/all-cells'
import { changeCell } from '../ward/cells'
import { recodePublished } from '../ward/publish-edits'
import { rewritePatterns } from '../ward/rotation-edits'
import type { Days, Shift, Ward } from '../ward/schema'
import { freeLetter } from '../ward/shift-edits'
import { usualCredit } from '../ward/sickness'
import { rewriteFields } from './rule-references'

/** For a letter in which `letterFault` finds nothing wrong. */
export function setLetter(ward: Ward, shift: Shift, letter: string): void {
  // A file may have given another shift this code under a different letter.
  if (ward.shifts.some((other) => other !== shift && other.code === letter)) {
    shift.letter = letter
    return
  }
  delete shift.letter
  if (shift.code !== letter) recode(ward, shift.code, letter)
}

/** A new shift takes its letter from its first name, and a new absence its credit. One that is already in the grid keeps the letter that the planner knows. */
export function nameShift(ward: Ward, shift: Shift, name: string): void {
  const isInGrid = (): boolean =>
    Object.values(plainOf(ward).cells).some((cells) => Object.values(cells).some(({ code }) => code === shift.code))
  if (shift.name === '' && name !== '' && !isInGrid()) setLetter(ward, shift, freeLetter(ward, name, shift))
  const isFirst = shift.name === '' && shift.credit === 'contract'
  shift.name = name
  if (isFirst) shift.credit = usualCredit(shift)
}

function recode(ward: Ward, from: string, to: string): void {
  const changed = (days: Days): Days => (days.includes(from) ? days.map((day) => (day === from ? to : day)) : days)
  for (const shift of ward.shifts) {
    if (shift.code === from) shift.code = to
    if (shift.tail === from) shift.tail = to
  }
  for (const terms of ward.nurses.flatMap((nurse) => [nurse, ...(nurse.changes ?? [])])) {
    if (terms.cannotWork) terms.cannotWork = changed(terms.cannotWork)
  }
  for (const { counts } of ward.cover) if ('shifts' in counts) counts.shifts = changed(counts.shifts)
  for (const rule of ward.rules) rule.fields = rewriteFields(rule, 'mapDays', changed)?.fields ?? rule.fields
  rewritePatterns(ward, (code) => (code === from ? to : code))
  recodePublished(ward, from, to)
  for (const answer of ward.sheetAnswers?.codes ?? []) if (answer.code === from) answer.code = to
  changeAllCells(ward, (plain) => {
    for (const [nurse, cells] of Object.entries(plain.cells)) {
      for (const date in cells) {
        const { code, insteadOf, times, requests } = cells[date]
        if (code === from) changeCell(plain, { nurse, date }, { code: to, insteadOf, times })
        if (insteadOf === from) changeCell(plain, { nurse, date }, { insteadOf: to })
        if (!requests?.some(({ days }) => days.includes(from))) continue
        changeCell(plain, { nurse, date }, { requests: requests.map((one) => ({ ...one, days: changed(one.days) })) })
      }
    }
  })
}
