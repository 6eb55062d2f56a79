import type { ReactElement } from 'react'
import type { FieldProps } from './reading'
import { Select } from './select'

const ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')]

/** A ward's own zone is offered even where this browser lists it under another name. */
export function ZoneSelect({ value, onChange }: Omit<FieldProps<string>, 'label'>): ReactElement {
  const options = [...new Set([...ZONES, value])].map((zone) => [zone, zone.replaceAll('_', ' ')] as const)
  return <Select label="Time zone, for clock changes" options={options} value={value} onChange={onChange} />
}
