import { useSyncExternalStore } from 'react'
import type { IsoDate } from '../../ward/calendar'
import { todayIn } from '../../ward/clock'
import { publishedPolicyOf } from '../../ward/published'
import { useDocument, useEditor } from '../editor-context'

const LOOK_EVERY_MS = 10_000

/** Today, in a published period that has begun: advice leaves the days before it as they are. */
export function useFirstOpenDay(): IsoDate | undefined {
  const { clock } = useEditor()
  const timeZone = useDocument(({ ward }) => ward.timeZone)
  const today = useSyncExternalStore(watchClock, () => todayIn(timeZone, clock.now()))
  return useDocument(({ ward }) => publishedPolicyOf(ward, { today })?.from)
}

/** An answer may stand open overnight. */
function watchClock(look: () => void): () => void {
  const timer = setInterval(look, LOOK_EVERY_MS)
  return () => clearInterval(timer)
}
