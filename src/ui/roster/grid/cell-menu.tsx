import { useMemo, type ReactElement } from 'react'
import { Menu, MenuItem, Popover } from 'react-aria-components'
import { COMMANDS, type Command } from '../../../editor/commands'
import { useDocument } from '../../../editor/document'
import { keysOf } from '../../../editor/keys'
import { focusGrid, select, useSelection } from '../../../editor/selection'
import { keyWords } from '../../key-words'
import { placeOf } from './place-elements'

interface Props {
  readonly cell: Element
  readonly onClose: () => void
}

/** The commands that have something to offer for a cell. It may lie anywhere in the selected range. */
export function CellMenu({ cell, onClose }: Props): ReactElement {
  const ward = useDocument((state) => state.ward)
  const trigger = useMemo(() => ({ current: cell }), [cell])
  const place = placeOf(cell) ?? useSelection.getState().cursor
  const offers = Object.values<Command>(COMMANDS).flatMap((command) => {
    const label = command.inCellMenu?.(place)
    return label === undefined ? [] : [{ command, label, key: keysOf(command, ward).at(0) }]
  })
  const close = (): void => {
    onClose()
    focusGrid()
  }
  // A command may move the keyboard, so it waits until the menu has given it back.
  const choose = (command: Command): void => {
    close()
    setTimeout(() => {
      if (command.isOfOneCell) select(place)
      command.run()
    })
  }
  return (
    <Popover
      aria-label="This cell"
      className="menu cell-menu card"
      triggerRef={trigger}
      placement="bottom start"
      isOpen
      onOpenChange={close}
    >
      <Menu aria-label="This cell" autoFocus="first">
        {offers.map(({ command, label, key }) => (
          <MenuItem key={command.name} textValue={label} onAction={() => choose(command)}>
            {label} {key && <kbd aria-hidden>{keyWords(key)}</kbd>}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  )
}
