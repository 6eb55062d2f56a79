import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { RUN_DAYS } from '../../../rules/fields'
import type { Exception } from '../../../rules/kinds/rest-hours'
import { REST_HOURS } from '../../../rules/measures/rest'
import type { FieldProps } from '../../forms/field-props'
import { Amount } from './amount'
import { ExceptionSelect } from './exception-select'

const USUAL: Exception = { hours: 8, onceInDays: 7 }

export function ExceptionBlank({ label, value, onChange }: FieldProps<Exception | null>): ReactElement {
  return (
    <>
      <ExceptionSelect
        label={label}
        words={t`or by exception`}
        value={value !== null}
        onChange={(has) => onChange(has ? USUAL : null)}
      />
      {value && (
        <>
          <Amount
            label={t`${label}: hours`}
            scale={REST_HOURS}
            value={value.hours}
            onChange={(hours) => onChange({ ...value, hours })}
          />
          <span>{t`once in`}</span>
          <Amount
            label={t`${label}: days`}
            scale={RUN_DAYS}
            value={value.onceInDays}
            onChange={(onceInDays) => onChange({ ...value, onceInDays })}
          />
        </>
      )}
    </>
  )
}
