import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { say } from '../../../messages/translator'
import { spanField, type Span } from '../../../rules/measures/spans'
import { LIMITS, type Ward } from '../../../ward/schema'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { Amount } from './amount'

const NAMED: readonly Extract<Span, string>[] = ['period', 'carried', 'week']
const SLIDING = 'sliding'

const LONGEST = { days: LIMITS.days, weeks: 53 }

interface Props extends FieldProps<Span> {
  readonly ward: Ward
}

export function SpanBlank({ label, ward, value, onChange }: Props): ReactElement {
  return (
    <>
      <Select
        label={label}
        hideLabel
        options={[
          ...NAMED.map((span) => [span, say(spanField.text(span, ward))] as const),
          [SLIDING, t`in any run of`],
        ]}
        value={typeof value === 'string' ? value : SLIDING}
        onChange={(to) => onChange(to === SLIDING ? { weeks: 4 } : to)}
      />
      {typeof value !== 'string' && <Length label={label} value={value} onChange={onChange} />}
    </>
  )
}

function Length({ label, value, onChange }: FieldProps<Exclude<Span, string>>): ReactElement {
  const [unit, length] = 'days' in value ? (['days', value.days] as const) : (['weeks', value.weeks] as const)
  const change = (to: typeof unit, count: number): void =>
    onChange(to === 'days' ? { days: count } : { weeks: Math.min(count, LONGEST.weeks) })
  return (
    <>
      <Amount
        label={t`${label}: length`}
        scale={{ min: 1, max: LONGEST[unit], whole: true }}
        value={length}
        onChange={(to) => change(unit, to)}
      />
      <Select
        label={t`${label}: unit`}
        hideLabel
        options={[
          ['days', t`days`],
          ['weeks', t`weeks`],
        ]}
        value={unit}
        onChange={(to) => change(to, length)}
      />
    </>
  )
}
