// The period's notes and times really worked, as a list that follows the roster.
import { t } from '@lingui/core/macro'
import { say } from '../../messages/translator'
import { datesOf, type IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import type { Nurse, Ward } from '../../ward/schema'
import { HEADINGS } from './headings'

export interface ExportedNote {
  /** The nurse's. */
  readonly id: string
  readonly name: string
  readonly date: IsoDate
  /** "07:00–16:30", or ''. */
  readonly times: string
  readonly note: string
}

export function noteHeadings(): string[] {
  return [t`Date`, t`Name`, say(HEADINGS.reallyWorked), t`Note`]
}

/** By date. */
export function notesOf(ward: Ward, nurses: readonly Nurse[]): ExportedNote[] {
  return datesOf(ward.period).flatMap((date) =>
    nurses.flatMap(({ id, name }) => {
      const { times, note = '' } = cellAt(ward, id, date)
      return times || note ? { id, name, date, times: times ? `${times.start}–${times.end}` : '', note } : []
    }),
  )
}
