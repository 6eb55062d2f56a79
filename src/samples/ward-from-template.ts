// A new ward from a template and a list of names, with cover that its staff can fill.
import { say } from '../messages/translator'
import { numbered } from '../rules/rule'
import { sum } from '../ward/arithmetic'
import { WEEK } from '../ward/calendar'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { findShift } from '../ward/days'
import { emptyWard } from '../ward/empty-ward'
import type { PastedName } from '../ward/pasted-names'
import type { Cut } from '../ward/periods'
import type { CoverLine, Ward } from '../ward/schema'
import { addNurses } from '../ward/staff'
import type { Template } from './templates'

export interface WardOutline extends Cut {
  readonly name: string
  readonly timeZone: string
  readonly template: Template
  readonly names: readonly PastedName[]
  /** For each nurse whose hours were not pasted with the name. */
  readonly hoursPerWeek?: number
}

/** The templates' rules leave room for no more than this, whatever a contract says. */
const FULL_WEEK_HOURS = 40
/** The part of the staff's hours that the least cover takes. The rest is left for leave, study and sickness. */
const COVER_PART = 0.75

export function wardFrom({ name, timeZone, template, names, hoursPerWeek, period, monthly }: WardOutline): Ward {
  const ward: Ward = { ...emptyWard(name, period, timeZone), ...(monthly && { monthly }) }
  addNurses(ward, names, hoursPerWeek)
  // A ward's first nurses are numbered like its first rules. Those added later never take a number.
  for (const [index, nurse] of ward.nurses.entries()) nurse.id = `n${index + 1}`
  ward.shifts = structuredClone(template.shifts.map((shift) => ({ ...shift, name: say(shift.name) })))
  const rules = template.rules.map(({ label, ...rule }) => (label ? { ...rule, label: say(label) } : rule))
  ward.rules = structuredClone(numbered(rules))
  ward.cover = coverFor(ward, template.staffing)
  return ward
}

/** Nights get no more than they need. The days have room for all the hours that are left. */
function coverFor(ward: Ward, staffing: readonly string[]): CoverLine[] {
  const weeks = ward.nurses.map(({ hoursPerWeek = FULL_WEEK_HOURS }) => Math.min(hoursPerWeek, FULL_WEEK_HOURS))
  const minutesADay = (sum(weeks) * 60) / WEEK
  const shifts = ward.shifts.filter(({ code }) => staffing.includes(code))
  // Before there are any nurses, one on each shift shows what cover is.
  const posts =
    weeks.length > 0 ? postsWithin(ward, staffing, minutesADay * COVER_PART) : shifts.map(({ code }) => code)
  const spare = Math.max(0, minutesADay - sum(posts.map((code) => minutesOf(ward, code))))
  const dayShifts = shifts.filter(({ night }) => !night).length
  return shifts.map(({ code, night, minutes }) => {
    const least = posts.filter((post) => post === code).length
    const most = night ? Math.max(1, least) : least + Math.max(1, Math.ceil(spare / minutes / dayShifts))
    const weekdays = Array.from({ length: WEEK }, () => ({ least, most }))
    return { id: code, counts: { shifts: [code] }, weekdays, weights: { ...USUAL_COVER_WEIGHTS } }
  })
}

/** One code for each nurse at work on a day. */
function postsWithin(ward: Ward, staffing: readonly string[], minutes: number): string[] {
  const posts: string[] = []
  for (let left = minutes; staffing.length > 0;) {
    const code = staffing[posts.length % staffing.length]
    left -= minutesOf(ward, code)
    if (left < 0) break
    posts.push(code)
  }
  return posts
}

/** With those of its second cell. */
function minutesOf(ward: Ward, code: string): number {
  const shift = findShift(ward.shifts, code)
  return (shift?.minutes ?? 0) + (shift?.tail === undefined ? 0 : minutesOf(ward, shift.tail))
}
