import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { FORTNIGHTLY_HOURS } from '../../../rules/kinds/weekly-rest'
import type { FieldProps } from '../../forms/field-props'
import { Amount } from './amount'
import { ExceptionSelect } from './exception-select'

const USUAL_HOURS = 72

export function FortnightBlank({ label, value, onChange }: FieldProps<number | null>): ReactElement {
  return (
    <>
      <ExceptionSelect
        label={label}
        words={t`or instead`}
        value={value !== null}
        onChange={(has) => onChange(has ? USUAL_HOURS : null)}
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
