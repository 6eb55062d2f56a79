import { useId, type ReactElement } from 'react'
import type { FieldProps } from './field-props'
import './forms.css'

interface Props<Value> extends FieldProps<Value> {
  /** The words for each value, in order. */
  readonly options: readonly (readonly [Value, string])[]
}

export function Select<Value extends string | number>(props: Props<Value>): ReactElement {
  const { label, hideLabel, options, value, onChange } = props
  const id = useId()
  return (
    <span className="field">
      <label htmlFor={id} className={hideLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={({ target }) => onChange(options[target.selectedIndex][0])}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
    </span>
  )
}
