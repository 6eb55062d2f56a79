import type { ReactElement } from 'react'
import type { ClockTime } from '../../ward/clock'
import { checked, type CheckedProps, type ParsedInput } from './field-props'
import { readTime } from './read-time'
import { TypedField } from './typed-field'

interface Props extends CheckedProps<ClockTime | undefined> {
  readonly optional?: boolean
  readonly autoFocus?: boolean
}

/** It passes on `undefined` only when it is `optional`. */
export function TimeField({ value, check, optional, autoFocus, ...field }: Props): ReactElement {
  const read = (typed: string): ParsedInput<ClockTime | undefined> =>
    checked<ClockTime | undefined>(optional && typed.trim() === '' ? { value: undefined } : readTime(typed), check)
  return (
    <TypedField
      {...field}
      className="time"
      text={value ?? ''}
      read={read}
      input={autoFocus ? { autoFocus, onFocus: ({ target }) => target.select() } : undefined}
    />
  )
}
