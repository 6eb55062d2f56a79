import type { ReactElement } from 'react'
import type { DayStretch } from '../../../rules/strips'
import { lengthOf } from '../../../ward/calendar'
import { LIMITS, type Ward } from '../../../ward/schema'
import { NumberField } from '../../forms/number-field'
import type { FieldProps } from '../../forms/reading'
import { Select } from '../../forms/select'
import { Amount } from './amount'

export const DAY_OF_PERIOD = { min: 1, max: LIMITS.days, whole: true }

const OPTIONS = [
  ['whole', 'in the period'],
  ['part', 'from day'],
] as const

interface Props extends FieldProps<DayStretch> {
  readonly ward: Ward
}

export function StretchBlank({ label, ward, value, onChange }: Props): ReactElement {
  const isWhole = value.from === undefined && value.to === undefined
  const { from = 1, to } = value
  return (
    <>
      <Select
        label={label}
        hideLabel
        options={OPTIONS}
        value={isWhole ? 'whole' : 'part'}
        onChange={(choice) => onChange(choice === 'whole' ? {} : { from, to: lengthOf(ward.period) })}
      />
      {!isWhole && (
        <>
          <Amount
            label={`${label}: first`}
            scale={DAY_OF_PERIOD}
            value={from}
            onChange={(day) => onChange({ ...value, from: day })}
          />
          <span>to day</span>
          <NumberField
            {...DAY_OF_PERIOD}
            label={`${label}: last`}
            hideLabel
            optional
            placeholder="last"
            value={to}
            onChange={(day) => onChange(day === undefined ? { from } : { ...value, to: day })}
          />
        </>
      )}
    </>
  )
}
