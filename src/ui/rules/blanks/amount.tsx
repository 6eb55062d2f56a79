import type { ReactElement } from 'react'
import { say } from '../../../messages/translator'
import type { Scale } from '../../../rules/fields'
import { unitText } from '../../../rules/phrases'
import type { FieldProps } from '../../forms/field-props'
import { NumberField } from '../../forms/number-field'

interface Props extends FieldProps<number> {
  readonly scale: Scale
  /** Another number follows, and the unit stands after that. */
  readonly hideUnit?: boolean
}

/** A number and its unit: "[11] hours". */
export function Amount({ label, value, onChange, scale, hideUnit }: Props): ReactElement {
  const { min, max, whole, unit } = scale
  return (
    <>
      <NumberField
        {...{ label, value, min, max, whole }}
        hideLabel
        hours={unit === 'hour' && !whole}
        onChange={(to = value) => onChange(to)}
      />
      {unit && !hideUnit && <span>{say(unitText(unit, value))}</span>}
    </>
  )
}
