import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { datesFault } from '../../accounts/hours'
import type { Period } from '../../ward/calendar'
import { DateField } from '../forms/date-field'

interface Props {
  readonly period: Period
  readonly hideLabels?: boolean
  readonly onChange: (period: Period) => void
}

export function DatesFields({ period, hideLabels, onChange }: Props): ReactElement {
  const field = (label: string, end: keyof Period): ReactElement => (
    <DateField
      label={label}
      hideLabel={hideLabels}
      value={period[end]}
      check={(date) => datesFault({ ...period, [end]: date })}
      onChange={(date) => onChange({ ...period, [end]: date })}
    />
  )
  return (
    <>
      {field(t`From`, 'start')}
      {field(t`Until`, 'end')}
    </>
  )
}
