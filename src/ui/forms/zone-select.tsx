import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { FieldProps } from './field-props'
import { Select } from './select'

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')]

/** A ward's own zone is offered even where this browser lists it under another name. */
export function ZoneSelect({ value, onChange }: Omit<FieldProps<string>, 'label'>): ReactElement {
  const options = [...new Set([...ZONES, value])].map((zone) => [zone, zone.replaceAll('_', ' ')] as const)
  return <Select label={t`Time zone, for clock changes`} options={options} value={value} onChange={onChange} />
}
