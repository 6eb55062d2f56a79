import type { ComponentProps, ReactElement } from 'react'

interface Props extends Omit<ComponentProps<'button'>, 'className' | 'children'> {
  readonly label: string
  readonly look?: 'main' | 'danger' | 'quiet'
}

export function TextButton({ label, look, ...button }: Props): ReactElement {
  return (
    <button type="button" className={look ? `button ${look}` : 'button'} {...button}>
      {label}
    </button>
  )
}
