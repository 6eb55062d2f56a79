import type { ReactElement, ReactNode } from 'react'
import { Menu, MenuItem, Popover, Text } from 'react-aria-components'
import type { MenuProps } from './menu-button'

interface Props extends MenuProps {
  readonly label: string
  readonly placement: 'bottom start' | 'bottom end'
  readonly children: ReactNode
}

export function MenuPopover({ trigger, onClose, label, placement, children }: Props): ReactElement {
  return (
    <Popover
      aria-label={label}
      className="menu card"
      triggerRef={trigger}
      placement={placement}
      isOpen
      onOpenChange={onClose}
    >
      <Menu aria-label={label} autoFocus="first" onClose={onClose}>
        {children}
      </Menu>
    </Popover>
  )
}

export function describedItem(name: string, about: string, run: () => void, key = name): ReactElement {
  return (
    <MenuItem key={key} textValue={name} onAction={run}>
      <Text slot="label">{name}</Text>
      <Text slot="description">{about}</Text>
    </MenuItem>
  )
}
