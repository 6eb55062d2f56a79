import { useDocument } from '../../store/document'
import type { IsoDate } from '../../ward/calendar'
import { todayIn } from '../../ward/clock'
import { keepingOf } from '../../ward/published'

/** Today, in a published period that has begun: advice leaves the days before it as they are. */
export function useFirstOpenDay(): IsoDate | undefined {
  return useDocument(({ ward }) => keepingOf(ward, { today: todayIn(ward.timeZone) })?.from)
}
