import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../messages/translator'
import { nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Need, Ward } from '../../ward/schema'

const WEEKDAYS = [msg`Mon`, msg`Tue`, msg`Wed`, msg`Thu`, msg`Fri`, msg`Sat`, msg`Sun`]

export function CoverTable({ ward }: { readonly ward: Ward }): ReactElement {
  const shifts = offeredShifts(ward).filter(({ kind }) => kind === 'shift')
  if (shifts.length === 0) return <p className="soft">{t`None of the codes is a shift.`}</p>
  return (
    <table className="form-table heads">
      <thead>
        <tr>
          <th>{t`Shift`}</th>
          {WEEKDAYS.map((name, day) => (
            <th key={day} className="centred">
              {say(name)}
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
                <td key={day} className="centred">
                  {needWords(need)}
                </td>
              )) ?? (
              <td colSpan={WEEKDAYS.length} className="centred soft">
                {t`Seldom worked, so left for you to enter`}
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
