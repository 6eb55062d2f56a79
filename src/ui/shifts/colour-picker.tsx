import { useState, type ReactElement } from 'react'
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components'
import { SHIFT_COLOURS } from '../../ward/colours'
import { nameOf } from '../../ward/days'
import type { Shift } from '../../ward/schema'
import { TextField } from '../forms/text-field'
import { ShiftChip } from '../shift-chip'

interface Props {
  readonly shift: Shift
  readonly onChange: (colour: string) => void
}

const COLOUR = /^#[\da-f]{6}$/i

export function ColourPicker({ shift, onChange }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false)
  const label = `Colour of ${nameOf(shift)}`

  function choose(colour: string): void {
    onChange(colour)
    setOpen(false)
  }

  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <Button className="swatch" aria-label={label}>
        <ShiftChip shift={shift} />
      </Button>
      <Popover className="swatches card" placement="bottom start" offset={4}>
        <Dialog aria-label={label}>
          {Object.entries(SHIFT_COLOURS).map(([name, colour]) => (
            <button
              key={name}
              type="button"
              className="swatch"
              aria-label={name}
              aria-pressed={colour === shift.colour}
              onClick={() => choose(colour)}
            >
              <ShiftChip shift={{ ...shift, colour }} />
            </button>
          ))}
          <TextField
            label="Another colour"
            value={shift.colour}
            check={(typed) => (COLOUR.test(typed) ? undefined : 'Type a colour such as #cfe0fc.')}
            onChange={onChange}
          />
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}
