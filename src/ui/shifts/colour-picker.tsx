import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components'
import type { Message } from '../../messages/message'
import { say } from '../../messages/translator'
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
const NAMES: Readonly<Record<string, Message>> = {
  yellow: msg`yellow`,
  green: msg`green`,
  blue: msg`blue`,
  navy: msg`navy`,
  violet: msg`violet`,
  teal: msg`teal`,
  pink: msg`pink`,
  lime: msg`lime`,
  sand: msg`sand`,
  slate: msg`slate`,
  grey: msg`grey`,
} satisfies Record<keyof typeof SHIFT_COLOURS, Message>

export function ColourPicker({ shift, onChange }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false)
  const label = t`Colour of ${{ shift: nameOf(shift) }}`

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
              aria-label={say(NAMES[name])}
              aria-pressed={colour === shift.colour}
              onClick={() => choose(colour)}
            >
              <ShiftChip shift={{ ...shift, colour }} />
            </button>
          ))}
          <TextField
            label={t`Another colour`}
            value={shift.colour}
            check={(typed) => (COLOUR.test(typed) ? undefined : t`Type a colour such as #cfe0fc.`)}
            onChange={onChange}
          />
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}
