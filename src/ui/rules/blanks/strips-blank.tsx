import { plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { say } from '../../../messages/translator'
import { weekdayText } from '../../../rules/phrases'
import type { Strip } from '../../../rules/strips'
import { WEEK, daysFrom } from '../../../ward/calendar'
import { WORK } from '../../../ward/days'
import { LIMITS, type Ward } from '../../../ward/schema'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { Amount } from './amount'
import { DAY_OF_PERIOD } from './stretch-blank'
import { StripDay } from './strip-day'
import './strips.css'

/** A pattern from a file can have a strip for every day of a year. */
const PAGE = 8
const NEW_DAY = { is: [WORK] }
const WORTH = { min: 0.01, max: 1e6, whole: false }

type Start = number | 'anywhere' | 'day'

interface Props<Value> extends FieldProps<Value> {
  readonly ward: Ward
}

export function StripsBlank({ label, ward, value, onChange }: Props<Strip[]>): ReactElement {
  const [shown, setShown] = useState(PAGE)
  const count = value.length
  function add(): void {
    setShown(value.length + 1)
    onChange([...value, { days: [NEW_DAY, NEW_DAY] }])
  }
  return (
    <div className="strips">
      {value.slice(0, shown).map((strip, index) => (
        <StripEditor
          key={index}
          label={value.length > 1 ? t`${label} ${{ number: index + 1 }}` : label}
          ward={ward}
          value={strip}
          onChange={(to) => onChange(value.with(index, to))}
          onRemove={value.length > 1 ? () => onChange(value.toSpliced(index, 1)) : undefined}
        />
      ))}
      {value.length > shown ? (
        <button type="button" className="rule-link" onClick={() => setShown(shown + PAGE)}>
          {t`Show more of the ${plural(count, { one: '# strip', other: '# strips' })}`}
        </button>
      ) : (
        <button type="button" className="rule-link" onClick={add}>
          {t`Or another strip`}
        </button>
      )}
    </div>
  )
}

function StripEditor(props: Props<Strip> & { readonly onRemove?: () => void }): ReactElement {
  const { label, ward, value, onChange, onRemove } = props
  const { on, ...anywhere } = value
  const { days, amount = 1 } = value
  const start = on ? ('weekday' in on ? on.weekday : 'day') : 'anywhere'
  const starts: (readonly [Start, string])[] = [
    ['anywhere', t`on any day`],
    ...daysFrom(0, WEEK - 1).map((day) => [day, t`on a ${{ weekday: weekdayText(day) }}`] as const),
    ['day', t`on day`],
  ]

  function dayName(index: number): string {
    if (on && 'weekday' in on) return say(weekdayText((on.weekday + index) % WEEK))
    return t`Day ${{ number: (on?.day ?? 1) + index }}`
  }

  function startOn(to: Start): void {
    onChange(to === 'anywhere' ? anywhere : { ...value, on: to === 'day' ? { day: 1 } : { weekday: to } })
  }

  return (
    <fieldset className="strip" aria-label={label}>
      <div className="strip-days">
        {days.map((day, index) => (
          <StripDay
            key={index}
            label={dayName(index)}
            ward={ward}
            value={day}
            onChange={(to) => onChange({ ...value, days: days.with(index, to) })}
            onRemove={days.length > 1 ? () => onChange({ ...value, days: days.toSpliced(index, 1) }) : undefined}
          />
        ))}
        <button
          type="button"
          className="strip-more"
          disabled={days.length >= LIMITS.days}
          onClick={() => onChange({ ...value, days: [...days, NEW_DAY] })}
        >
          {t`Add a day`}
        </button>
      </div>
      <div className="strip-foot">
        <span>{t`It starts`}</span>
        <Select label={t`It starts`} hideLabel options={starts} value={start} onChange={startOn} />
        {on && 'day' in on && (
          <Amount
            label={t`Day of the period`}
            scale={DAY_OF_PERIOD}
            value={on.day}
            onChange={(day) => onChange({ ...value, on: { day } })}
          />
        )}
        <span>{t`and counts as`}</span>
        <Amount
          label={t`Counts as`}
          scale={WORTH}
          value={amount}
          onChange={(to) => onChange({ ...value, amount: to })}
        />
        {onRemove && (
          <button type="button" className="rule-link" onClick={onRemove}>
            {t`Remove this strip`}
          </button>
        )}
      </div>
    </fieldset>
  )
}
