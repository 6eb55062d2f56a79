// The button of a menu whose code comes only when it is wanted: the menus' library is a sixth of the first load.
import { useState, type ReactElement, type ReactNode, type RefObject } from 'react'
import { ErrorBoundary } from '../errors/error-boundary'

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
  // The button, while its menu is open.
  const [trigger, setTrigger] = useState<MenuProps['trigger']>()
  const close = (): void => setTrigger(undefined)
  return (
    <>
      <button
        type="button"
        className={className}
        aria-haspopup="menu"
        aria-expanded={trigger !== undefined}
        onClick={({ currentTarget }) => setTrigger({ current: currentTarget })}
        onKeyDown={({ key, currentTarget }) => key === 'ArrowDown' && setTrigger({ current: currentTarget })}
      >
        {label}
      </button>
      <ErrorBoundary of="part" onClose={close}>
        {trigger && menu({ trigger, onClose: close })}
      </ErrorBoundary>
    </>
  )
}
