import { msg, plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { say } from '../../messages/translator'
import { WEEK, addDays, lengthOf, type IsoDate } from '../../ward/calendar'
import { LAST_COMMON_DAY, monthFrom, type Cut } from '../../ward/periods'
import { LIMITS } from '../../ward/schema'
import { Choice } from '../choice'
import { MONTH_NAMES, firstToLastWords } from '../dates'
import { DateField } from '../forms/date-field'
import { NumberField } from '../forms/number-field'
import { Select } from '../forms/select'

type Kind = 'month' | 'weeks' | 'dates'

const KINDS = [
  ['month', msg`A month`],
  ['weeks', msg`Some weeks`],
  ['dates', msg`Any dates`],
] as const
const MONTHS = MONTH_NAMES.map((name, index) => [index + 1, name] as const)
const MOST_WEEKS = Math.floor(LIMITS.days / WEEK)

interface Props {
  readonly value: Cut
  readonly onChange: (cut: Cut) => void
}

/** The dates may make no period for a moment, as one end is changed and then the other. */
export function cutFault({ period }: Cut): string | undefined {
  if (period.end < period.start) return t`The last day is before the first.`
  if (period.end >= '2200') return t`The period must end before the year 2200.`
  const days = lengthOf(period)
  return days > LIMITS.days ? t`That is ${days} days, and a period has at most ${{ most: LIMITS.days }}.` : undefined
}

export function PeriodFields({ value, onChange }: Props): ReactElement {
  const { start, end } = value.period
  const days = lengthOf(value.period)
  const [kind, setKind] = useState<Kind>(value.monthly ? 'month' : days % WEEK === 0 ? 'weeks' : 'dates')
  const [year, month, day] = start.split('-').map(Number)
  const weeks = Math.max(1, Math.min(MOST_WEEKS, Math.round(days / WEEK)))
  const fault = cutFault(value)

  function choose(to: Kind): void {
    setKind(to)
    if (to === 'month') onChange(monthCut(year, month, value.monthly ? day : 1))
    else onChange(to === 'weeks' ? weeksCut(start, weeks) : { period: value.period })
  }

  return (
    <div className="period-fields">
      <Choice
        label={t`Kind of period`}
        options={KINDS.map(([id, name]) => [id, say(name)] as const)}
        value={kind}
        onChange={choose}
      />
      {kind === 'month' && (
        <div className="field-row">
          <Select
            label={t`Month`}
            options={MONTHS}
            value={month}
            onChange={(to) => onChange(monthCut(year, to, day))}
          />
          <NumberField
            label={t`Year`}
            whole
            min={1900}
            max={2199}
            value={year}
            onChange={(to = year) => onChange(monthCut(to, month, day))}
          />
          <NumberField
            label={t`From day`}
            whole
            min={1}
            max={LAST_COMMON_DAY}
            value={day}
            onChange={(to = day) => onChange(monthCut(year, month, to))}
          />
        </div>
      )}
      {kind === 'weeks' && (
        <div className="field-row">
          <DateField label={t`First day`} value={start} onChange={(to = start) => onChange(weeksCut(to, weeks))} />
          <NumberField
            label={t`Weeks`}
            whole
            min={1}
            max={MOST_WEEKS}
            value={weeks}
            onChange={(to = weeks) => onChange(weeksCut(start, to))}
          />
        </div>
      )}
      {kind === 'dates' && (
        <div className="field-row">
          <DateField
            label={t`First day`}
            value={start}
            onChange={(to = start) => onChange({ period: { start: to, end } })}
          />
          <DateField
            label={t`Last day`}
            value={end}
            onChange={(to = end) => onChange({ period: { start, end: to } })}
          />
        </div>
      )}
      <p className={fault ? 'fault' : 'soft'} aria-live="polite">
        {fault ?? t`${{ dates: firstToLastWords(value.period) }}: ${plural(days, { one: '# day', other: '# days' })}.`}
      </p>
    </div>
  )
}

function monthCut(year: number, month: number, day: number): Cut {
  const start = new Date(Date.UTC(year, month - 1, Math.min(day, LAST_COMMON_DAY))).toISOString().slice(0, 10)
  return { period: monthFrom(start), monthly: true }
}

function weeksCut(start: IsoDate, weeks: number): Cut {
  return { period: { start, end: addDays(start, weeks * WEEK - 1) } }
}
