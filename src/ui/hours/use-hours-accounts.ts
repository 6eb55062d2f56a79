import { useEffect, useMemo, useState } from 'react'
import { hoursAccountsOf, nursesIn, type HoursAccount } from '../../accounts/hours'
import type { Period } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'

/** More rows than a screen shows. */
const FIRST_ROWS = 40

/** A balance reads all of a nurse's years, so in a large ward the rows in view are painted before the rest are worked out. */
export function useHoursAccounts(ward: Ward, period: Period): { accounts: HoursAccount[]; isWhole: boolean } {
  const [isPainted, setPainted] = useState(false)
  useEffect(() => {
    const frame = requestAnimationFrame(() => setTimeout(() => setPainted(true)))
    return () => cancelAnimationFrame(frame)
  }, [])
  const nurses = useMemo(() => nursesIn(ward, period), [ward, period])
  const isWhole = isPainted || nurses.length <= FIRST_ROWS
  const accounts = useMemo(
    () => hoursAccountsOf(ward, period, isWhole ? nurses : nurses.slice(0, FIRST_ROWS)),
    [ward, period, nurses, isWhole],
  )
  return { accounts, isWhole }
}
