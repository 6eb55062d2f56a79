import { timesText } from '../../rules/phrases'
import { wardTimesOf } from '../../ward/duties'
import type { Shift, Ward } from '../../ward/schema'

/** "23:00–07:00", or '' where it has no times. An absence takes the whole day, and has none. */
export function dutyWords(ward: Ward, shift: Shift): string {
  const times = wardTimesOf(ward, shift)
  return times ? timesText(times) : ''
}
