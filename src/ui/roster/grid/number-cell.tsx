import type { ReactElement, ReactNode } from 'react'
import type { Mark } from './marks'
import { placeProps } from './place-elements'
import { useThrottledName } from './use-throttled-name'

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

/** Any cell that shows a number: a total, a penalty, or the heads on a cover line. */
export function NumberCell({ row, column, cursor, className, name, mark, isCited, children }: Props): ReactElement {
  return (
    <div
      role="gridcell"
      className={className}
      aria-label={useThrottledName(name, cursor === column)}
      data-cited={isCited}
      data-mark={mark}
      {...placeProps(row, column, cursor)}
    >
      {children}
    </div>
  )
}
