import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Scale } from '../../../rules/fields'
import type { Range } from '../../../rules/phrases'
import type { FieldProps } from '../../forms/field-props'
import { Select } from '../../forms/select'
import { Amount } from './amount'

type Form = 'most' | 'least' | 'between' | 'exactly'

interface Props extends FieldProps<Range> {
  readonly scale: Scale
}

export function RangeBlank({ label, scale, value, onChange }: Props): ReactElement {
  // The value cannot tell "between 2 and 2", which is passed on the way to "between 2 and 3", from "exactly 2".
  const [form, setForm] = useState(() => formOf(value))
  const least = value.least ?? value.most ?? scale.min
  const most = value.most ?? least

  function choose(to: Form): void {
    setForm(to)
    onChange(to === 'between' ? { least, most } : rangeOf(to, to === 'least' ? least : most))
  }

  return (
    <>
      <Select
        label={t`${label}: limit`}
        hideLabel
        options={[
          ['most', t`at most`],
          ['least', t`at least`],
          ['between', t`between`],
          ['exactly', t`exactly`],
        ]}
        value={form}
        onChange={choose}
      />
      {form === 'between' ? (
        <>
          <Amount
            label={t`${label}: least`}
            scale={scale}
            hideUnit
            value={least}
            onChange={(to) => onChange({ least: to, most })}
          />
          <span>{t`and`}</span>
          <Amount
            label={t`${label}: most`}
            scale={scale}
            value={most}
            onChange={(to) => onChange({ least, most: to })}
          />
        </>
      ) : (
        <Amount key={form} label={label} scale={scale} value={most} onChange={(to) => onChange(rangeOf(form, to))} />
      )}
    </>
  )
}

function formOf({ least, most }: Range): Form {
  if (least === undefined) return 'most'
  if (most === undefined) return 'least'
  return least === most ? 'exactly' : 'between'
}

function rangeOf(form: Exclude<Form, 'between'>, amount: number): Range {
  return form === 'exactly' ? { least: amount, most: amount } : { [form]: amount }
}
