import type { ReactElement } from 'react'
import { hoursFigure } from '../../messages/hours'
import { checked, type CheckedProps } from '../forms/field-props'
import { readNumber } from '../forms/read-number'
import { TypedField } from '../forms/typed-field'

/** Hours that may be left empty. It shows them as the year view does, as 151:12, where a `NumberField` has 151.2. */
export function HoursField(props: CheckedProps<number | undefined> & { readonly max: number }): ReactElement {
  const { value, check, max, ...field } = props
  return (
    <TypedField
      {...field}
      className="number"
      text={value === undefined ? '' : hoursFigure(value)}
      read={(typed) => checked(readNumber(typed, { hours: true, optional: true, max }), check)}
      input={{ inputMode: 'decimal' }}
    />
  )
}
