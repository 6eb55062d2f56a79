import { useState, type ReactElement } from 'react'
import { LIMITS, type Rule } from '../../ward/schema'
import { NumberField } from './number-field'
import type { FieldProps } from './reading'
import { Select } from './select'

type Weight = Rule['weight']

const BY_NUMBER = 'number'
const USUAL = 10

const LEVELS: readonly (readonly [Weight, string])[] = [
  ['must', 'Must'],
  [1000, 'Very important'],
  [100, 'Important'],
  [USUAL, 'Preferred'],
  [1, 'Nice to have'],
]

export function levelName(weight: Weight): string | undefined {
  return LEVELS.find(([level]) => level === weight)?.[1]
}

/** A must, a named level of preference, or what each miss costs as a number. */
export function WeightField({ label, hideLabel, value, onChange }: FieldProps<Weight>): ReactElement {
  const [wantsNumber, setWantsNumber] = useState(false)
  const isNumber = value !== 'must' && (wantsNumber || !LEVELS.some(([level]) => level === value))

  function choose(choice: Weight | typeof BY_NUMBER): void {
    setWantsNumber(choice === BY_NUMBER)
    if (choice !== BY_NUMBER) onChange(choice)
    else if (value === 'must') onChange(USUAL)
  }

  return (
    <span className="weight-field">
      <Select<Weight | typeof BY_NUMBER>
        label={label}
        hideLabel={hideLabel}
        options={[...LEVELS, [BY_NUMBER, 'A number']]}
        value={isNumber ? BY_NUMBER : value}
        onChange={choose}
      />
      {isNumber && (
        <NumberField
          label={`${label}, as a number`}
          hideLabel
          value={value}
          max={LIMITS.weight}
          onChange={(weight = USUAL) => onChange(weight)}
        />
      )}
    </span>
  )
}
