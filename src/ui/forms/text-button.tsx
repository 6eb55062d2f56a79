import type { ButtonHTMLAttributes, ReactElement } from 'react'

interface Props extends Pick<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick' | 'disabled' | 'title' | 'type'> {
  readonly label: string
  readonly look?: 'main' | 'danger'
}

export function TextButton({ label, look, ...button }: Props): ReactElement {
  return (
    <button type="button" className={look ? `button ${look}` : 'button'} {...button}>
      {label}
    </button>
  )
}
