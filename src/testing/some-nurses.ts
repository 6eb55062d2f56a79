// A ward of a few nurses whose rows are written as in `one-nurse.ts`. A nurse's id is the name in lower case.
import { reportOn, type Report } from '../planning/report'
import type { NewRule } from '../rules/rule'
import type { Nurse, Ward } from '../ward/schema'
import { wardWith, writeRow } from './one-nurse'

export interface Staffing {
  readonly nurses?: Readonly<Record<string, Partial<Nurse>>>
  readonly ward?: Partial<Ward>
}

/** The first row must be Ann's. */
export function reportOnRows(rule: NewRule, rows: Readonly<Record<string, string>>, staffing: Staffing = {}): Report {
  const nurses = Object.keys(rows).map((name) => ({
    id: name.toLowerCase(),
    name,
    groups: [],
    ...staffing.nurses?.[name],
  }))
  const ward = wardWith([rule], rows.Ann, { ward: { nurses, ...staffing.ward } })
  for (const [name, row] of Object.entries(rows)) {
    writeRow(ward, name.toLowerCase(), row.replaceAll('|', ''), -Math.max(0, row.indexOf('|')))
  }
  return reportOn(ward)
}
