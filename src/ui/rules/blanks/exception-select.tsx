import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'

interface Props extends FieldProps<boolean> {
  /** What leads into the exception: "or instead". */
  readonly words: string
}

/** Whether a rest is owed every time, or has an exception. */
export function ExceptionSelect({ label, words, value, onChange }: Props): ReactElement {
  return (
    <Select
      label={label}
      hideLabel
      options={[
        ['none', t`every time`],
        ['some', words],
      ]}
      value={value ? 'some' : 'none'}
      onChange={(to) => onChange(to === 'some')}
    />
  )
}
