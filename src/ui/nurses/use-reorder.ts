import { useState, type HTMLAttributes } from 'react'
import { edit } from '../../store/document'
import { moveNurse } from '../../ward/staff'

interface Reorder {
  readonly row: HTMLAttributes<HTMLElement>
  readonly handle: HTMLAttributes<HTMLElement>
}

const STEPS: Readonly<Partial<Record<string, number>>> = { ArrowUp: -1, ArrowDown: 1 }

/** The browser does not tell a row what is dragged over it until the drop. */
let carried: { readonly id: string; readonly index: number } | undefined

function carry(nurse: typeof carried): void {
  carried = nurse
}

function move(id: string, to: number): void {
  edit('the new order', (ward) => moveNurse(ward, id, to))
}

/** A nurse's row moves by its handle, with the mouse or the arrow keys. */
export function useReorder(id: string, index: number): Reorder {
  const [dropSide, setDropSide] = useState<string>()
  return {
    handle: {
      draggable: true,
      onDragStart({ dataTransfer, currentTarget }) {
        carry({ id, index })
        dataTransfer.effectAllowed = 'move'
        dataTransfer.setData('application/x-wardroster-nurse', id)
        dataTransfer.setDragImage(currentTarget.closest('tr') ?? currentTarget, 12, 15)
      },
      onDragEnd: () => carry(undefined),
      onKeyDown(event) {
        const step = STEPS[event.key]
        if (!step) return
        event.preventDefault()
        move(id, index + step)
      },
    },
    row: {
      className: dropSide,
      onDragOver(event) {
        if (!carried || carried.id === id) return
        event.preventDefault()
        setDropSide(carried.index < index ? 'drop-below' : 'drop-above')
      },
      onDragLeave: () => setDropSide(undefined),
      onDrop(event) {
        if (!carried) return
        event.preventDefault()
        setDropSide(undefined)
        move(carried.id, index)
      },
    },
  }
}
