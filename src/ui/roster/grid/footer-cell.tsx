import type { ReactElement, ReactNode } from 'react'
import type { GridView } from './grid-view'
import type { Mark } from './marks'
import { placeProps } from './place-elements'
import { useCalmName } from './use-calm-name'
import type { Slot } from './use-drawn'

export interface FooterRowProps {
  readonly view: GridView
  readonly columns: readonly Slot[]
  /** Among the rows under the nurses. */
  readonly index: number
  readonly cursor?: number
}

interface Props {
  readonly row: number
  readonly column: number
  readonly cursor?: number
  readonly className: string
  readonly name: string
  readonly mark?: Mark
  readonly isCited?: true
  readonly children: ReactNode
}

/** A figure in the rows under the nurses. */
export function FooterCell({ row, column, cursor, className, name, mark, isCited, children }: Props): ReactElement {
  return (
    <div
      role="gridcell"
      className={className}
      aria-label={useCalmName(name, cursor === column)}
      data-cited={isCited}
      data-mark={mark}
      {...placeProps(row, column, cursor)}
    >
      {children}
    </div>
  )
}
