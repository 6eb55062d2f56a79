// A .roster file: the shifts of each nurse, for a ward that is already open.
import { msg } from '@lingui/core/macro'
import { datesOf } from '../../ward/calendar'
import type { CodeRoster } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import type { XmlElement } from './xml'

/** A nurse whom the file leaves out has every day off. */
export function readRosterFile(root: XmlElement, ward: Ward): CodeRoster {
  const dates = datesOf(ward.period)
  const rows = new Map(ward.nurses.map(({ id }) => [id, dates.map(() => DAY_OFF)]))
  const codes = new Map([['-', DAY_OFF], ...ward.shifts.map(({ code }) => [code, code] as const)])
  const employees = root.all('Employee')
  if (employees.length === 0) throw root.error(msg`<Roster> has no <Employee>, so it gives nobody a shift.`)

  for (const employee of employees) {
    const id = employee.required('ID')
    const row = id.among(rows, 'nurse')
    for (const assign of employee.all('Assign')) {
      const day = assign.one('Day', 'Date', 'Cell').entry.dayWithin(ward.period)
      const code = assign.one('Shift').entry.among(codes, 'shift')
      if (row[day] !== DAY_OFF && row[day] !== code) {
        const [nurse, date] = [id.text, dates[day]]
        throw assign.error(msg`Nurse “${nurse}” is given two shifts on ${date}, and a cell holds one.`)
      }
      row[day] = code
    }
    // The rest of the file only says who found the roster and what they scored it.
    employee.refuseUnread()
  }
  return Object.fromEntries(rows)
}
