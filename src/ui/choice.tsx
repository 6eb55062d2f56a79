import type { ReactElement } from 'react'
import type { Text } from '../messages/message'
import { say } from '../messages/translator'

interface Props<Value extends string> {
  readonly label: string
  /** The words for each value, in order. */
  readonly options: readonly (readonly [Value, Text])[]
  readonly value: Value
  readonly onChange: (value: Value) => void
}

/** A row of buttons of which one is pressed. */
export function Choice<Value extends string>({ label, options, value, onChange }: Props<Value>): ReactElement {
  return (
    <fieldset className="choice" aria-label={label}>
      {options.map(([option, words]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {say(words)}
        </button>
      ))}
    </fieldset>
  )
}
