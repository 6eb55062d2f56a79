import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { partYearHours } from '../../accounts/entitlements'
import { hoursFigure } from '../../messages/hours'
import type { Period } from '../../ward/calendar'
import { staffIn } from '../../ward/on-date'
import { useDocument } from '../editor-context'

/** An entitlement does not follow a first or last day that is entered after it. */
export function PartYearHints({ year }: { readonly year: Period }): ReactElement[] {
  const ward = useDocument((state) => state.ward)
  return staffIn(ward, year).flatMap((nurse) => {
    const hours = partYearHours(ward, nurse, year)
    if (hours === undefined) return []
    return (
      <p key={nurse.id} className="part-year">
        {t`${{ nurse: nurse.name }} is on the staff for only part of this leave year. In proportion, the entitlement would be ${{ hours: hoursFigure(hours) }} h. Change it under Entitlements.`}
      </p>
    )
  })
}
