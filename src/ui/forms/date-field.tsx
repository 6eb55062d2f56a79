import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { isIsoDate, type IsoDate } from '../../ward/calendar'
import { checked, type CheckedProps, type ParsedInput } from './field-props'
import { TypedField } from './typed-field'

interface Props extends CheckedProps<IsoDate | undefined> {
  readonly optional?: boolean
}

const [FIRST, LAST] = ['1900-01-01', '2199-12-31']

/** The browser's own date field, in its locale. It passes on `undefined` only when it is `optional`. */
export function DateField({ value, check, optional, ...field }: Props): ReactElement {
  function read(typed: string): ParsedInput<IsoDate | undefined> {
    if (typed === '') return optional ? checked({ value: undefined }, check) : { error: t`Give a day, month and year.` }
    if (!isIsoDate(typed) || typed < FIRST || typed > LAST) return { error: t`Give a year from 1900 to 2199.` }
    return checked({ value: typed }, check)
  }
  return (
    <TypedField
      {...field}
      className={value ? 'date' : 'date empty'}
      text={value ?? ''}
      read={read}
      input={{ type: 'date', min: FIRST, max: LAST, required: !optional }}
    />
  )
}
