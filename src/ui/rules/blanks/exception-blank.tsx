import type { ReactElement } from 'react'
import { RUN_DAYS } from '../../../rules/fields'
import type { Exception } from '../../../rules/kinds/rest-hours'
import { REST_HOURS } from '../../../rules/measures/rest'
import type { FieldProps } from '../../forms/reading'
import { Select } from '../../forms/select'
import { Amount } from './amount'

const USUAL: Exception = { hours: 8, onceInDays: 7 }
const OPTIONS = [
  ['none', 'every time'],
  ['some', 'or by exception'],
] as const

export function ExceptionBlank({ label, value, onChange }: FieldProps<Exception | null>): ReactElement {
  return (
    <>
      <Select
        label={label}
        hideLabel
        options={OPTIONS}
        value={value ? 'some' : 'none'}
        onChange={(to) => onChange(to === 'some' ? USUAL : null)}
      />
      {value && (
        <>
          <Amount
            label={`${label}: hours`}
            scale={REST_HOURS}
            value={value.hours}
            onChange={(hours) => onChange({ ...value, hours })}
          />
          <span>once in</span>
          <Amount
            label={`${label}: days`}
            scale={RUN_DAYS}
            value={value.onceInDays}
            onChange={(onceInDays) => onChange({ ...value, onceInDays })}
          />
        </>
      )}
    </>
  )
}
