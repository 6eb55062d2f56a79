// A nurse's period for the calendar on a phone. Each day has one id, whatever it holds, so that an app
// which goes by ids replaces the day from a later file.
import { t } from '@lingui/core/macro'
import { zipSync } from 'fflate'
import ical, { ICalEventStatus, ICalEventTransparency, type ICalEventData } from 'ical-generator'
import { addDays, datesOf, type IsoDate } from '../../ward/calendar'
import { instantOf } from '../../ward/clock'
import { nameOf } from '../../ward/days'
import { wardTimesOf } from '../../ward/duties'
import { otherHalf, shiftAt } from '../../ward/edits'
import type { Nurse, Ward } from '../../ward/schema'
import { rosteredNurses } from './exported-roster'
import { periodFileName, safeName } from './file-names'

/** Seconds from here rise with every export, with no count to keep, and fit a 32-bit SEQUENCE until 2092. */
const SEQUENCE_EPOCH = Date.UTC(2024, 0)

export function nurseCalendar(ward: Ward, nurse: Nurse, now: Date): Uint8Array<ArrayBuffer> {
  const owner = fingerprint(JSON.stringify(ward.id ? [ward.id, nurse.id] : [ward.name, nurse.id, nurse.name]))
  const sequence = Math.max(0, Math.floor((now.getTime() - SEQUENCE_EPOCH) / 1000))
  provideRandomUuid()
  const calendar = ical({ prodId: { company: 'Wardroster', product: 'Wardroster', language: 'EN' } })
  calendar.name(oneLine([nurse.name, ward.name].filter(Boolean).join(' – ')))
  for (const date of datesOf(ward.period)) {
    const event = eventOn(ward, nurse, date)
    const description = withoutControls([nurse.name, ward.name].filter(Boolean).join(', '))
    calendar.createEvent({
      ...event,
      id: `${date}-${owner}@wardroster`,
      sequence,
      stamp: now,
      lastModified: now,
      description,
    })
  }
  return new TextEncoder().encode(`${calendar.toString()}\r\n`)
}

export function calendarZip(ward: Ward, now: Date): Uint8Array<ArrayBuffer> {
  const taken = new Set<string>()
  const files = rosteredNurses(ward).map((nurse) => {
    const whose = safeName(nurse.name)
    let name = periodFileName(ward, '.ics', { whose })
    for (let namesake = 2; taken.has(name.toLowerCase()); namesake++)
      name = periodFileName(ward, '.ics', { whose, content: `(${namesake})` })
    taken.add(name.toLowerCase())
    return [name, nurseCalendar(ward, nurse, now)] as const
  })
  return new Uint8Array(zipSync(Object.fromEntries(files)))
}

function eventOn(ward: Ward, nurse: Nurse, date: IsoDate): ICalEventData {
  const cell = { nurse: nurse.id, date }
  const shift = shiftAt(ward, cell)
  const half = otherHalf(ward, cell)?.date ?? date
  const wholeDays = (last: IsoDate): ICalEventData => ({
    allDay: true,
    start: new Date(date),
    end: new Date(addDays(last, 1)),
  })
  if (!shift || half < date) {
    // A file cannot delete what an earlier one put in the calendar; it can only cancel it.
    const summary = shift ? t`No new shift` : t`No shift`
    return {
      ...wholeDays(date),
      summary,
      status: ICalEventStatus.CANCELLED,
      transparency: ICalEventTransparency.TRANSPARENT,
    }
  }
  const held = { summary: withoutControls(nameOf(shift)), status: ICalEventStatus.CONFIRMED }
  const minutes = wardTimesOf(ward, shift, date)
  if (!minutes) return { ...wholeDays(half), ...held }
  // Instants in UTC need no table of time zones in the file, and so no calendar can read them differently.
  const [start, end] = [minutes.start, minutes.end].map((at) => instantOf(ward.timeZone, date, at) * 60_000)
  return { start: new Date(start), end: new Date(Math.max(start, end)), ...held }
}

/** The library draws an id for each event before it takes ours, with a function that a page on plain HTTP lacks. */
function provideRandomUuid(): void {
  if (typeof crypto.randomUUID === 'function') return
  crypto.randomUUID = () => {
    const digits = (count: number): string =>
      Array.from(crypto.getRandomValues(new Uint8Array(count)), (byte) => (byte % 16).toString(16)).join('')
    return `${digits(8)}-${digits(4)}-4${digits(3)}-8${digits(3)}-${digits(12)}`
  }
}

/** RFC 5545 allows a tab in text, and the library escapes a line break. It lets the other control characters through. */
function withoutControls(text: string): string {
  return text.replaceAll(/(?![\t\n\r])\p{Cc}/gu, ' ')
}

/** The library does not escape a calendar's name. */
function oneLine(text: string): string {
  return text.replaceAll(/[\p{Cc}\\;,]+/gu, ' ')
}

/** 64-bit FNV-1a. The browser's own digests are missing on a hospital's plain-HTTP intranet. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return hash.toString(16).padStart(16, '0')
}
