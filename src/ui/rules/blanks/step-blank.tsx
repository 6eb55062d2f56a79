import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { HOURS } from '../../../rules/fields'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { Amount } from './amount'

const USUAL_HOURS = 16

export function StepBlank({ label, value, onChange }: FieldProps<number | undefined>): ReactElement {
  return (
    <>
      <Select
        label={t`How quickly`}
        hideLabel
        options={[
          ['none', t`at once`],
          ['some', t`in each period by at most`],
        ]}
        value={value === undefined ? 'none' : 'some'}
        onChange={(to) => onChange(to === 'some' ? USUAL_HOURS : undefined)}
      />
      {value !== undefined && <Amount label={label} scale={HOURS} value={value} onChange={onChange} />}
    </>
  )
}
