import { useState, type ReactElement } from 'react'
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components'
import { say } from '../../messages/translator'
import { Checkbox } from './checkbox'
import type { CheckedProps } from './field-props'

interface Props extends CheckedProps<string[]> {
  readonly options: readonly (readonly [string, string])[]
  /** What is chosen, as it reads on the button. */
  readonly words: string
}

/** A button that opens a list to tick. */
export function ManyPicker({ label, hideLabel, options, words, value, onChange, check }: Props): ReactElement {
  const [error, setError] = useState<string>()

  function tick(option: string, isTicked: boolean): void {
    const chosen = isTicked ? [...value, option] : value.filter((other) => other !== option)
    const refusal = check?.(chosen)
    setError(refusal ? say(refusal) : undefined)
    if (!refusal) onChange(chosen)
  }

  return (
    <span className="field">
      {!hideLabel && <span aria-hidden>{label}</span>}
      <DialogTrigger onOpenChange={() => setError(undefined)}>
        <Button className="picker" aria-label={`${label}: ${words}`}>
          {words}
        </Button>
        <Popover className="picker-list card" placement="bottom start" offset={4}>
          <Dialog aria-label={label}>
            {options.map(([option, name]) => (
              <Checkbox key={option} label={name} value={value.includes(option)} onChange={(on) => tick(option, on)} />
            ))}
            {error && (
              <p className="fault" role="alert">
                {error}
              </p>
            )}
          </Dialog>
        </Popover>
      </DialogTrigger>
    </span>
  )
}
