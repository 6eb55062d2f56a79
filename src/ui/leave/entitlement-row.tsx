import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { signedHours } from '../../messages/hours'
import type { Text } from '../../messages/message'
import { leaveYearsFault } from '../../validation/date-faults'
import { isWithin, type Period } from '../../ward/calendar'
import { datesCovered, entitlementIn, entitlementsWith, middleOf, setEntitlement } from '../../ward/leave-year'
import { LIMITS, type Entitlement, type Nurse } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { HoursField } from './hours-field'

interface Props {
  readonly nurse: Nurse
  readonly year: Period
  readonly showsDates: boolean
}

export function EntitlementRow({ nurse, year, showsDates }: Props): ReactElement {
  const { document } = useEditor()
  const { name } = nurse
  const own = entitlementIn(nurse, year)
  const changed = (change: Partial<Entitlement>): Entitlement => ({
    from: year.start,
    until: year.end,
    hours: 0,
    ...own,
    ...change,
  })
  // With no change, the entitlement is taken away.
  const faultOf = (change?: Partial<Entitlement>): Text | undefined => {
    if (!change) return undefined
    const fault = leaveYearsFault(entitlementsWith(nurse, year, changed(change)))
    const isInYear = isWithin(year, middleOf(datesCovered(changed(change))))
    return fault ?? (isInYear ? undefined : msg`With that date, most of it would lie in another leave year.`)
  }
  const set = (change?: Partial<Entitlement>): void =>
    void document.edit(msg`the entitlement`, (draft) =>
      setEntitlement(draft, nurse.id, year, change && changed(change)),
    )
  const dateField = (edge: 'from' | 'until', label: string): ReactElement | undefined =>
    own && (
      <DateField
        label={label}
        hideLabel
        value={own[edge]}
        check={(date) => faultOf({ [edge]: date })}
        onChange={(date) => set({ [edge]: date })}
      />
    )
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        <HoursField
          label={t`Hours of leave of ${name}`}
          hideLabel
          max={LIMITS.hours}
          value={own?.hours}
          check={(hours) => faultOf(hours === undefined ? undefined : { hours })}
          onChange={(hours) => set(hours === undefined ? undefined : { hours })}
        />
      </td>
      {showsDates && <td>{dateField('from', t`First day of the leave year of ${name}`)}</td>}
      {showsDates && <td>{dateField('until', t`Last day of the leave year of ${name}`)}</td>}
      <td className="rest">{own?.carried !== undefined && signedHours(own.carried)}</td>
    </tr>
  )
}
