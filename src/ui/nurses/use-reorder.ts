import { msg } from '@lingui/core/macro'
import type { HTMLAttributes, PointerEvent } from 'react'
import { useStore } from 'zustand'
import { Store } from '../../editor/store'
import { moveNurse } from '../../ward/staff'
import { useEditor } from '../editor-context'

interface Reorder {
  readonly row: HTMLAttributes<HTMLElement>
  readonly handle: HTMLAttributes<HTMLElement>
}

const STEPS: Readonly<Partial<Record<string, number>>> = { ArrowUp: -1, ArrowDown: 1 }

/** The places in the list that a row is being dragged from and over. */
const draggedRow = (): Store<{ readonly drag?: { readonly from: number; readonly over: number } }> => new Store({})

/** A nurse's row moves by its handle: with the mouse, a finger or the arrow keys. */
export function useReorder(id: string, index: number): Reorder {
  const editor = useEditor()
  const store = editor.extension(draggedRow)
  const cancel = (): void => store.setState({ drag: undefined })
  const dropSide = useStore(store, ({ drag }) => {
    if (drag?.over !== index || drag.from === index) return undefined
    return drag.from < index ? 'drop-below' : 'drop-above'
  })
  const move = (to: number): boolean => editor.document.edit(msg`the new order`, (ward) => moveNurse(ward, id, to))
  return {
    row: { className: dropSide },
    handle: {
      onPointerDown({ button, currentTarget, pointerId }) {
        if (button !== 0) return
        currentTarget.setPointerCapture(pointerId)
        store.setState({ drag: { from: index, over: index } })
      },
      onPointerMove(event) {
        if (store.getState().drag) store.setState({ drag: { from: index, over: rowAtPointer(event) } })
      },
      onPointerUp() {
        const { drag } = store.getState()
        if (drag && drag.over !== index) move(drag.over)
      },
      onLostPointerCapture: cancel,
      onKeyDown(event) {
        if (event.key === 'Escape') cancel()
        const step = STEPS[event.key]
        if (!step) return
        event.preventDefault()
        const rows = rowsAround(event.currentTarget)
        const next = rows[rows.findIndex((row) => indexOf(row) === index) + step] as HTMLElement | undefined
        if (next) move(indexOf(next))
      },
    },
  }
}

/** The place of the row nearest to the pointer, which is scrolled clear of the edges so that the drag can go on. */
function rowAtPointer({ currentTarget, clientY }: PointerEvent): number {
  const rows = rowsAround(currentTarget)
  const found = rows.findIndex((row) => clientY < row.getBoundingClientRect().bottom)
  const over = found < 0 ? rows.length - 1 : found
  rows[over].querySelector('.handle')?.scrollIntoView({ block: 'nearest' })
  return indexOf(rows[over])
}

/** Nurses who have left may be folded away, so a row says which of the ward's nurses it is. */
function rowsAround(handle: Element): HTMLElement[] {
  return [...(handle.closest('tbody')?.querySelectorAll<HTMLElement>('[data-index]') ?? [])]
}

function indexOf(row: HTMLElement): number {
  return Number(row.dataset.index)
}
