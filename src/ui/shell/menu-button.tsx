// The button of a menu whose code comes only when it is wanted: the menus' library is a sixth of the first load.
import { useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react'
import { Guard } from '../faults/guard'

export interface MenuProps {
  readonly trigger: RefObject<Element | null>
  readonly onClose: () => void
}

interface Props {
  readonly label: string
  readonly className: string
  readonly menu: (props: MenuProps) => ReactNode
}

export function MenuButton({ label, className, menu }: Props): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  const close = (): void => setOpen(false)
  return (
    <>
      <button
        ref={trigger}
        type="button"
        className={className}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(true)}
        onKeyDown={({ key }) => key === 'ArrowDown' && setOpen(true)}
      >
        {label}
      </button>
      <Guard of="part" onClose={close}>
        {isOpen && menu({ trigger, onClose: close })}
      </Guard>
    </>
  )
}
