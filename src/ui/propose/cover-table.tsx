import type { ReactElement } from 'react'
import { WEEKDAY_NAMES } from '../../ward/calendar'
import { nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Need, Ward } from '../../ward/schema'

export function CoverTable({ ward }: { readonly ward: Ward }): ReactElement {
  const shifts = offeredShifts(ward).filter(({ kind }) => kind === 'shift')
  if (shifts.length === 0) return <p className="soft">None of the codes is a shift.</p>
  return (
    <table className="form-table heads">
      <thead>
        <tr>
          <th>Shift</th>
          {WEEKDAY_NAMES.map((day) => (
            <th key={day} className="centred">
              {day.slice(0, 3)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shifts.map((shift) => (
          <tr key={shift.code}>
            <th scope="row">
              <span className="written">{nameOf(shift)}</span>
            </th>
            {ward.cover
              .find(({ id }) => id === shift.code)
              ?.weekdays.map((need, day) => (
                <td key={WEEKDAY_NAMES[day]} className="centred">
                  {needWords(need)}
                </td>
              )) ?? (
              <td colSpan={WEEKDAY_NAMES.length} className="centred soft">
                Seldom worked, so left for you to enter
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function needWords({ least, most, preferred }: Need): string {
  if (preferred !== undefined) return `${preferred} (${least}–${most})`
  return least === most ? String(least) : `${least}–${most}`
}
