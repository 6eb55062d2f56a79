import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Message } from '../../messages/message'
import { say } from '../../messages/translator'
import { LIMITS, type Rule } from '../../ward/schema'
import { figure } from '../figures'
import type { FieldProps } from './field-props'
import { NumberField } from './number-field'
import { Select } from './select'

type Weight = Rule['weight']

const BY_NUMBER = 'number'
const USUAL = 10

const LEVELS: readonly (readonly [Weight, Message])[] = [
  ['must', msg`Must`],
  [1000, msg`Very important`],
  [100, msg`Important`],
  [USUAL, msg`Preferred`],
  [1, msg`Nice to have`],
]

function levelName(weight: Weight): string | undefined {
  const name = LEVELS.find(([level]) => level === weight)?.[1]
  return name && say(name)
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
        options={[...LEVELS.map(([level, name]) => [level, say(name)] as const), [BY_NUMBER, t`A number`]]}
        value={isNumber ? BY_NUMBER : value}
        onChange={choose}
      />
      {isNumber && (
        <NumberField
          label={t`${label}, as a number`}
          hideLabel
          value={value}
          max={LIMITS.weight}
          onChange={(weight = USUAL) => onChange(weight)}
        />
      )}
    </span>
  )
}

/** "Must", or a preference's level with its number. */
export function weightWords(weight: number | 'must'): string {
  if (weight === 'must') return t`Must`
  const level = levelName(weight)
  return level ? `${level} · ${figure(weight)}` : t`Importance ${{ weight: figure(weight) }}`
}
