import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Separator } from '../../formats/exports/separators'
import type { FieldProps } from '../forms/field-props'
import { Select } from '../forms/select'

export function SeparatorSelect(props: Omit<FieldProps<Separator>, 'label'>): ReactElement {
  const separators: [Separator, string][] = [
    ['comma', t`Commas`],
    ['semicolon', t`Semicolons`],
    ['tab', t`Tabs, for Excel in any country`],
  ]
  return <Select label={t`Between the columns`} options={separators} {...props} />
}
