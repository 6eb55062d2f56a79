import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { FORTNIGHTLY_HOURS } from '../../../rules/kinds/weekly-rest'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { Amount } from './amount'

const USUAL_HOURS = 72

export function FortnightBlank({ label, value, onChange }: FieldProps<number | null>): ReactElement {
  return (
    <>
      <Select
        label={label}
        hideLabel
        options={[
          ['none', t`every time`],
          ['some', t`or instead`],
        ]}
        value={value === null ? 'none' : 'some'}
        onChange={(to) => onChange(to === 'some' ? USUAL_HOURS : null)}
      />
      {value !== null && (
        <>
          <Amount label={t`${label}: hours`} scale={FORTNIGHTLY_HOURS} value={value} onChange={onChange} />
          <span>{t`in a fortnight`}</span>
        </>
      )}
    </>
  )
}
