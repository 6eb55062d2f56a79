import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { DayStretch } from '../../../rules/strips'
import { lengthOf } from '../../../ward/calendar'
import { LIMITS, type Ward } from '../../../ward/schema'
import type { FieldProps } from '../../forms/field-props'
import { NumberField } from '../../forms/number-field'
import { Select } from '../../forms/select'
import { Amount } from './amount'

export const DAY_OF_PERIOD = { min: 1, max: LIMITS.days, whole: true }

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
        options={[
          ['whole', t`in the period`],
          ['part', t`from day`],
        ]}
        value={isWhole ? 'whole' : 'part'}
        onChange={(choice) => onChange(choice === 'whole' ? {} : { from, to: lengthOf(ward.period) })}
      />
      {!isWhole && (
        <>
          <Amount
            label={t`${label}: first`}
            scale={DAY_OF_PERIOD}
            value={from}
            onChange={(day) => onChange({ ...value, from: day })}
          />
          <span>{t`to day`}</span>
          <NumberField
            {...DAY_OF_PERIOD}
            label={t`${label}: last`}
            hideLabel
            optional
            placeholder={t`last`}
            value={to}
            onChange={(day) => onChange(day === undefined ? { from } : { ...value, to: day })}
          />
        </>
      )}
    </>
  )
}
