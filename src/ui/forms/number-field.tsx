import type { ReactElement } from 'react'
import { checked, type CheckedProps } from './field-props'
import { numberText, readNumber, type NumberScale } from './read-number'
import { TypedField } from './typed-field'

interface Props extends CheckedProps<number | undefined>, NumberScale {
  readonly placeholder?: string
}

/** It passes on `undefined` only when it is `optional`. */
export function NumberField(props: Props): ReactElement {
  const { label, hideLabel, value, onChange, check, placeholder, ...scale } = props
  return (
    <TypedField
      label={label}
      hideLabel={hideLabel}
      className={scale.whole ? 'number whole' : 'number'}
      text={numberText(value, scale.hours)}
      read={(typed) => checked(readNumber(typed, scale), check)}
      onChange={onChange}
      input={{ placeholder, inputMode: scale.whole ? 'numeric' : 'decimal' }}
    />
  )
}
