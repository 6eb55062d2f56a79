import { t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import { Menu, MenuItem, Popover } from 'react-aria-components'
import { COMMANDS, type Command } from '../../../editor/commands'
import { keysOf } from '../../../editor/keys'
import { say } from '../../../messages/translator'
import { useDocument, useEditor } from '../../editor-context'
import { keyWords } from '../../key-words'
import { placeOf } from './place-elements'

interface Props {
  readonly cell: Element
  readonly onClose: () => void
}

/** The commands that have something to offer for a cell. It may lie anywhere in the selected range. */
export function CellMenu({ cell, onClose }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const trigger = useMemo(() => ({ current: cell }), [cell])
  const place = placeOf(cell) ?? editor.selection.state.cursor
  const isEarlier = place.column < editor.selection.state.layout.earlier
  const offers = Object.entries<Command>(isEarlier ? { details: COMMANDS.details } : COMMANDS).flatMap(
    ([id, command]) => {
      const label = command.inCellMenu?.(editor, place)
      return label === undefined ? [] : [{ id, command, label: say(label), key: keysOf(command, ward).at(0) }]
    },
  )
  const close = (): void => {
    onClose()
    editor.selection.focusGrid()
  }
  // A command may move the keyboard, so it waits until the menu has given it back.
  const choose = (command: Command): void => {
    close()
    setTimeout(() => {
      if (command.isOfOneCell) editor.selection.select(place)
      command.run(editor)
    })
  }
  return (
    <Popover
      aria-label={t`This cell`}
      className="menu cell-menu card"
      triggerRef={trigger}
      placement="bottom start"
      isOpen
      onOpenChange={close}
    >
      <Menu aria-label={t`This cell`} autoFocus="first">
        {offers.map(({ id, command, label, key }) => (
          <MenuItem key={id} textValue={label} onAction={() => choose(command)}>
            {label} {key && <kbd aria-hidden>{keyWords(key)}</kbd>}
          </MenuItem>
        ))}
      </Menu>
    </Popover>
  )
}
