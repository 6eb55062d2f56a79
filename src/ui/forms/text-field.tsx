import type { ReactElement } from 'react'
import { LIMITS } from '../../ward/schema'
import { checked, type CheckedProps } from './field-props'
import { TypedField } from './typed-field'

interface Props extends CheckedProps<string> {
  readonly placeholder?: string
}

export function TextField({ value, check, placeholder, ...field }: Props): ReactElement {
  return (
    <TypedField
      {...field}
      className="text"
      text={value}
      read={(typed) => checked({ value: typed.trim() }, check)}
      input={{ placeholder, maxLength: LIMITS.text }}
    />
  )
}
