import type { HTMLAttributes, PointerEvent } from 'react'
import { useStore } from 'zustand'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import { moveNurse } from '../../ward/staff'
import { useEditor } from '../editor-context'

interface Reorder {
  readonly row: HTMLAttributes<HTMLElement>
  readonly handle: HTMLAttributes<HTMLElement>
}

const STEPS: Readonly<Partial<Record<string, number>>> = { ArrowUp: -1, ArrowDown: 1 }

/** The places in the list that a row is being carried from and over. */
const carriedRow = (): Store<{ readonly carried?: { readonly from: number; readonly over: number } }> => new Store({})

/** A nurse's row moves by its handle: with the mouse, a finger or the arrow keys. */
export function useReorder(id: string, index: number): Reorder {
  const editor = useEditor()
  const dropSide = useStore(editor.extension(carriedRow), ({ carried }) => {
    if (carried?.over !== index || carried.from === index) return undefined
    return carried.from < index ? 'drop-below' : 'drop-above'
  })
  const move = (to: number): boolean => editor.document.edit('the new order', (ward) => moveNurse(ward, id, to))
  return {
    row: { className: dropSide },
    handle: {
      onPointerDown({ button, currentTarget, pointerId }) {
        if (button !== 0) return
        currentTarget.setPointerCapture(pointerId)
        editor.extension(carriedRow).setState({ carried: { from: index, over: index } })
      },
      onPointerMove(event) {
        if (editor.extension(carriedRow).getState().carried)
          editor.extension(carriedRow).setState({ carried: { from: index, over: follow(event) } })
      },
      onPointerUp() {
        const { carried } = editor.extension(carriedRow).getState()
        if (carried && carried.over !== index) move(carried.over)
      },
      onLostPointerCapture: () => putBack(editor),
      onKeyDown(event) {
        if (event.key === 'Escape') putBack(editor)
        const step = STEPS[event.key]
        if (!step) return
        event.preventDefault()
        move(index + step)
      },
    },
  }
}

function putBack(editor: Editor): void {
  editor.extension(carriedRow).setState({ carried: undefined })
}

/** The place of the row nearest to the pointer, which is scrolled clear of the edges so that she can go on. */
function follow({ currentTarget, clientY }: PointerEvent): number {
  const rows = [...(currentTarget.closest('tbody')?.rows ?? [])]
  const found = rows.findIndex((row) => clientY < row.getBoundingClientRect().bottom)
  const over = found < 0 ? rows.length - 1 : found
  rows[over].querySelector('.handle')?.scrollIntoView({ block: 'nearest' })
  return over
}
