// New shifts and absences, and changes to them that nothing else refers to. All work in place.
import { t } from '@lingui/core/macro'
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { changeAllCells } from './all-cells'
import { assign } from './assign'
import { addDays, isWithin, type IsoDate } from './calendar'
import { cellAt, changeCell } from './cells'
import { DAY_MINUTES, clockTime, minutesOf, wallMinutes, type ClockTime, type Times } from './clock'
import { SHIFT_COLOURS } from './colours'
import { addCoverLine } from './cover-edits'
import { DAY_OFF, letterOf, nameOf } from './days'
import { isStaffed } from './edits'
import { shiftOn } from './on-date'
import { rewritePatterns } from './rotation-edits'
import type { Shift, Ward } from './schema'

const USUAL_MINUTES = 480
const LONGEST_BREAK = 120
const LONGEST_LETTER = 3
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.split('')

/** It starts when the last shift ends, and needs one nurse a day until the planner says otherwise. */
export function addShift(ward: Ward, from?: IsoDate): void {
  const start = shiftsOn(ward, from).findLast(({ kind, times }) => kind === 'shift' && times)?.times?.end ?? '07:00'
  const times = { start, end: clockTime(minutesOf(start) + USUAL_MINUTES) }
  const code = freeLetter(ward, '')
  const colour =
    Object.values(SHIFT_COLOURS).find((free) => ward.shifts.every((shift) => shift.colour !== free)) ??
    SHIFT_COLOURS.blue
  const shift: Shift = { code, name: '', kind: 'shift', times, minutes: USUAL_MINUTES, worked: true, colour }
  assign(shift, { night: looksLikeNight(times) || undefined, from })
  ward.shifts.splice(ward.shifts.findLastIndex(({ kind }) => kind === 'shift') + 1, 0, shift)
  addCoverLine(ward, { shifts: [code] }, { least: 1 })
  assign(ward.cover[ward.cover.length - 1], { from })
}

/** The other half of a half day is worked, so it counts as a day worked and is paid in full. */
export function addAbsence(ward: Ward, length: 'day' | 'half day', name = '', from?: IsoDate): void {
  const minutes = shiftsOn(ward, from).find(({ kind }) => kind === 'absence')?.minutes ?? USUAL_MINUTES
  const worked = length === 'half day'
  const code = freeLetter(ward, name)
  const shift: Shift = { code, name, kind: 'absence', minutes, credit: 'contract', worked, colour: SHIFT_COLOURS.grey }
  assign(shift, { reason: worked ? 'leave' : undefined, from })
  ward.shifts.push(shift)
}

function shiftsOn({ shifts, period }: Ward, date = period.start): Shift[] {
  return shifts.filter(({ until = date }) => until >= date).map((shift) => shiftOn(shift, date))
}

/** Gives a shift a second cell, and fills it in after each of its cells where the next day is open. */
export function addTail(ward: Ward, head: Shift): void {
  const lower = letterOf(head).toLowerCase()
  const code = isTaken(ward, lower) ? freeLetter(ward, '') : lower
  const name = t`${{ shift: nameOf(head) }}, second day`
  const tail: Shift = { code, name, kind: head.kind, minutes: 0, worked: head.worked, colour: head.colour }
  assign(tail, { from: head.from, until: head.until && addDays(head.until, 1) })
  ward.shifts.splice(ward.shifts.indexOf(head) + 1, 0, tail)
  head.tail = code
  rewritePatterns(ward, (held, before) => (held === DAY_OFF && before === head.code ? code : held))
  const headCode = head.code
  changeAllCells(ward, (plain) => {
    for (const [nurse, cells] of Object.entries(plain.cells)) {
      for (const [date, cell] of Object.entries(cells)) {
        if (cell.code !== headCode) continue
        const next = { nurse, date: addDays(date, 1) }
        const held = cellAt(plain, nurse, next.date)
        if (held.code || held.locked || !isStaffed(plain, next)) continue
        changeCell(plain, next, { code, locked: isWithin(plain.period, next.date) ? cell.locked : undefined })
      }
    }
  })
}

/** Paid hours keep their unpaid break, and the mark of a night follows the times unless it was set otherwise. */
export function setTime(shift: Shift, edge: keyof Times, time: ClockTime | undefined): void {
  const before = shift.times
  if (time === undefined) return assign(shift, { times: undefined })
  const length = shift.minutes || USUAL_MINUTES
  const guess = { start: clockTime(minutesOf(time) - length), end: clockTime(minutesOf(time) + length) }
  const times = { ...(before ?? guess), [edge]: time }
  shift.times = times
  if (shift.kind === 'absence') return
  if (Boolean(shift.night) === (before !== undefined && looksLikeNight(before))) {
    assign(shift, { night: looksLikeNight(times) || undefined })
  }
  const unpaid = before ? minutesIn(before) - shift.minutes : -1
  if (unpaid >= 0 && unpaid <= LONGEST_BREAK) shift.minutes = Math.max(0, minutesIn(times) - unpaid)
}

/** Three hours or more of it lie between 23:00 and 06:00. */
export function looksLikeNight(times: Times): boolean {
  const { start, end } = wallMinutes(times)
  const within = (midnight: number): number =>
    Math.max(0, Math.min(end, midnight + 360) - Math.max(start, midnight - 60))
  return within(0) + within(DAY_MINUTES) >= 180
}

export function letterFault(ward: Ward, shift: Shift, letter: string): Text | undefined {
  if (letter === letterOf(shift)) return undefined
  if (letter === '') return msg`It needs a letter for the grid.`
  if (/^@|\s/.test(letter)) return msg`A letter cannot have a space or begin with @.`
  if (letter.length > LONGEST_LETTER) return msg`A cell has room for ${{ most: LONGEST_LETTER }} characters.`
  const other = ward.shifts.find((candidate) => letterOf(candidate) === letter)
  if (other?.name) return msg`${{ shift: other.name }} already has the letter ${letter}.`
  return other && msg`Another shift already has the letter ${letter}.`
}

/** The name's initial, its initials or its first two letters, or failing those any letter that no other shift has. */
export function freeLetter(ward: Ward, name: string, own?: Shift): string {
  const initials = (name.toUpperCase().match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu) ?? []).slice(0, 2)
  const numbered = Array.from({ length: ward.shifts.length + 1 }, (_, index) => `S${index + 1}`)
  const letters = name.toUpperCase().match(/\p{L}/gu) ?? []
  const fromName = [initials[0], initials.join(''), letters.slice(0, 2).join(''), ...letters]
  return [...fromName, ...ALPHABET, ...numbered].filter((letter) => letter && !isTaken(ward, letter, own))[0]
}

function isTaken(ward: Ward, letter: string, own?: Shift): boolean {
  return ward.shifts.some((shift) => shift !== own && (shift.code === letter || letterOf(shift) === letter))
}

function minutesIn(times: Times): number {
  const { start, end } = wallMinutes(times)
  return end - start
}
