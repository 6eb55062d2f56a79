import { t } from '@lingui/core/macro'
import { dateText } from '../../messages/message'
import { timesText } from '../../rules/phrases'
import type { IsoDate } from '../../ward/calendar'
import { wardTimesOf } from '../../ward/duties'
import { changeDatesIn } from '../../ward/on-date'
import type { Shift, Ward } from '../../ward/schema'

/** "23:00–07:00", or '' where it has no times. An absence takes the whole day, and has none. */
export function dutyWordsOn(ward: Ward, shift: Shift, date: IsoDate): string {
  const times = wardTimesOf(ward, shift, date)
  return times ? timesText(times) : ''
}

/** For some days: "07:00–15:00, 08:00–16:00 from Mon 15 Mar". */
export function dutyWords(ward: Ward, shift: Shift, days = ward.period): string {
  return changeDatesIn(shift, days)
    .map((date) => ({ date, times: dutyWordsOn(ward, shift, date) }))
    .filter(({ times }, at, all) => times !== '' && times !== all[at - 1]?.times)
    .map(({ date, times }) => (date === days.start ? times : t`${times} from ${{ date: dateText(date) }}`))
    .join(', ')
}
