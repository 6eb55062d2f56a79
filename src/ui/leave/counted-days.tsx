import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { dateText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { AbsenceDay } from '../../ward/absence-days'
import { WEEK, modulo, weekdayOf, type IsoDate } from '../../ward/calendar'
import { useDocument } from '../editor-context'
import { Checkbox } from '../forms/checkbox'

interface Props {
  readonly days: readonly AbsenceDay[]
  readonly onChange: (date: IsoDate, counts: boolean) => void
}

const MOST_UNFOLDED = 4 * WEEK

/** The days of an absence as a calendar, in which the planner can change which of them count. */
export function CountedDays({ days, onChange }: Props): ReactElement {
  const weekStart = useDocument(({ ward }) => ward.weekStart)
  const count = days.filter(({ counts }) => counts).length
  return (
    <details className="counted-days" open={days.length <= MOST_UNFOLDED}>
      <summary>{t`Days that count: ${count} of ${{ all: days.length }}. The others are locked as days off.`}</summary>
      <div>
        {days.map(({ date, was, counts }) => (
          <span key={date} style={{ gridColumn: 1 + modulo(weekdayOf(date) - weekStart, WEEK) }}>
            <Checkbox
              label={say(dateText(date))}
              value={counts}
              disabled={was === 'kept'}
              onChange={(value) => onChange(date, value)}
            />
          </span>
        ))}
      </div>
    </details>
  )
}
