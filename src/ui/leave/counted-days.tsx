import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { AbsenceDay } from '../../ward/absence-days'
import { WEEK, modulo, weekdayOf, type IsoDate } from '../../ward/calendar'
import { isHoliday } from '../../ward/cover'
import { useDocument } from '../editor-context'
import { Checkbox } from '../forms/checkbox'

interface Props {
  readonly days: readonly AbsenceDay[]
  readonly onChange: (date: IsoDate, counts: boolean) => void
}

const MOST_UNFOLDED = 4 * WEEK

/** The days of an absence as a calendar, in which the planner can change which of them count. */
export function CountedDays({ days, onChange }: Props): ReactElement {
  const ward = useDocument((state) => state.ward)
  const count = days.filter(({ counts }) => counts).length
  const words: Partial<Record<AbsenceDay['was'], string>> = {
    shift: t`planned shift`,
    'day-off': t`planned day off`,
    kept: t`stays as it is`,
  }
  const hasHoliday = days.some(({ date }) => isHoliday(ward, date))
  return (
    <details className="counted-days" open={days.length <= MOST_UNFOLDED}>
      <summary>{t`Days that count: ${count} of ${{ all: days.length }}. The others are locked as days off.`}</summary>
      <div>
        {days.map(({ date, was, counts }) => (
          <span key={date} style={{ gridColumn: 1 + modulo(weekdayOf(date) - ward.weekStart, WEEK) }}>
            <Checkbox
              label={say(dateText(date))}
              value={counts}
              disabled={was === 'kept'}
              onChange={(value) => onChange(date, value)}
            />
            <small className="soft">
              {[isHoliday(ward, date) && t`public holiday`, words[was]].filter(Boolean).join(', ')}
            </small>
          </span>
        ))}
      </div>
      <p className="soft">
        {t`Planned shifts count, and working days that are not planned yet, up to a week of the contract. A day off counts only to make up a whole week, or if no other day does.`}{' '}
        {hasHoliday &&
          (ward.hoursDue === 'working-days'
            ? t`No hours are due on a public holiday, so it is passed over.`
            : t`Hours are due on a public holiday too, so it is treated like any other day.`)}
      </p>
    </details>
  )
}
