// One nurse's requests, from the sheet into the ward. A blank leaves the earlier requests.
import { REQUEST_WEIGHTS, cellAt, isOnStaff } from '../../ward/cells'
import { DAY_OFF, FREE, isTail } from '../../ward/days'
import { addRequest } from '../../ward/request-edits'
import type { Request, Ward } from '../../ward/schema'
import { ABSENT, type ImportCounts, type ImportRow } from './import-counts'
import type { WrittenRequest } from './written-requests'

export function writeRequests(
  ward: Ward,
  { nurse, texts }: ImportRow,
  requestsOf: (text: string) => readonly WrittenRequest[],
  meaningOf: (text: string) => string | undefined,
  counts: ImportCounts,
): void {
  for (const [date, cell] of texts) {
    for (const { wants, text, isStrong } of requestsOf(cell)) {
      const code = meaningOf(text)
      if (code === undefined) continue
      if (code === ABSENT || !isOnStaff(nurse, date)) {
        counts.lose(code === ABSENT ? 'noAbsence' : 'unstaffed', nurse)
        continue
      }
      // A request for a night's second cell is part of that for the night.
      if (wants === 'this' && isTail(ward.shifts, code)) continue
      const days = [code === DAY_OFF ? FREE : code]
      const weight = isStrong ? REQUEST_WEIGHTS.strong : REQUEST_WEIGHTS.wish
      const isAsFirm = (own: Request): boolean =>
        own.wants === wants && own.days.join() === days.join() && (own.weight === 'must' || own.weight >= weight)
      const { requests = [] } = cellAt(ward, nurse.id, date)
      counts.taken++
      if (requests.some(isAsFirm)) continue
      // Requests may be for a period that is not the open one.
      addRequest({ ...ward, period: { start: date, end: date } }, { nurse: nurse.id, date }, { wants, days, weight })
      const now = cellAt(ward, nurse.id, date).requests ?? []
      const isGone = (own: Request): boolean =>
        !now.some((one) => one.wants === own.wants && one.days.join() === own.days.join())
      if (requests.some(isGone)) counts.lose('requestReplaced', nurse)
    }
  }
}
