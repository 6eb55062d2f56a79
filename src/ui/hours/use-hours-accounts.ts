import { useEffect, useMemo, useState } from 'react'
import { hoursAccountsOf, nursesIn, type HoursAccount } from '../../accounts/hours'
import type { Period } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'

/** In pixels. No row is lower. */
const ROW_HEIGHT = 28

/** A balance reads all of a nurse's years, so in a large ward the rows in view are painted before the rest are worked out. */
export function useHoursAccounts(ward: Ward, period: Period): { accounts: HoursAccount[]; isWhole: boolean } {
  const [isPainted, setPainted] = useState(false)
  useEffect(() => {
    // The second frame begins only when the first is on screen.
    let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => setTimeout(() => setPainted(true)))))
    return () => cancelAnimationFrame(frame)
  }, [])
  const nurses = useMemo(() => nursesIn(ward, period), [ward, period])
  const inView = Math.ceil(innerHeight / ROW_HEIGHT)
  const isWhole = isPainted || nurses.length <= inView
  const accounts = useMemo(
    () => hoursAccountsOf(ward, period, isWhole ? nurses : nurses.slice(0, inView)),
    [ward, period, nurses, isWhole, inView],
  )
  return { accounts, isWhole }
}
