import { msg, plural } from '@lingui/core/macro'
import { datesOf } from '../ward/calendar'
import type { CodeRoster } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import type { Ward } from '../ward/schema'
import { FileError } from './file-error'
import { isRecord } from './json'

/** Checks that a roster, as `wardroster solve --json` prints it, has this ward's nurses, days and shifts. */
export function readJsonRoster(data: unknown, ward: Ward): CodeRoster {
  if (!isRecord(data)) throw new FileError(msg`The roster should give a list of shifts for each nurse’s id.`)
  const stranger = Object.keys(data).find((id) => !ward.nurses.some((nurse) => nurse.id === id))
  if (stranger !== undefined) throw new FileError(msg`The roster has a nurse “${stranger}”, who is not in the ward.`)
  const dates = datesOf(ward.period)
  const codes = new Set([DAY_OFF, ...ward.shifts.map(({ code }) => code)])

  const rows = ward.nurses.map(({ id, name }): [string, string[]] => {
    const row: unknown = data[id]
    if (!Array.isArray(row)) throw new FileError(msg`The roster has no row for ${name}.`)
    if (row.length !== dates.length) {
      const [given, days] = [row.length, dates.length]
      throw new FileError(
        msg`The roster gives ${name} ${plural(given, { one: '# day', other: '# days' })}, but the period has ${days}.`,
      )
    }
    const checked = row.map((code: unknown, day) => {
      if (typeof code === 'string' && codes.has(code)) return code
      const found = typeof code === 'string' ? code : (JSON.stringify(code) ?? '')
      throw new FileError(msg`${name}, ${{ date: dates[day] }}: The ward has no shift “${found}”.`)
    })
    return [id, checked]
  })
  return Object.fromEntries(rows)
}
