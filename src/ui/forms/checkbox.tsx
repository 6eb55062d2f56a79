import type { ReactElement } from 'react'
import type { FieldProps } from './field-props'
import './forms.css'

interface Props extends FieldProps<boolean> {
  readonly disabled?: boolean
}

export function Checkbox({ label, hideLabel, value, onChange, disabled }: Props): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} disabled={disabled} onChange={({ target }) => onChange(target.checked)} />
      <span className={hideLabel ? 'unseen' : undefined}>{label}</span>
    </label>
  )
}
