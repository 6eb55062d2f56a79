// How React reaches the editor, and reads the state of its parts.
import { createContext, use } from 'react'
import { useStore, type StoreApi } from 'zustand'
import type { Editor } from '../editor/editor'

export const EditorContext = createContext<Editor | undefined>(undefined)

export function useEditor(): Editor {
  const editor = use(EditorContext)
  if (!editor) throw new Error('There is no editor around this component.')
  return editor
}

export const useDocument = stateHook(({ document }) => document)
export const useSelection = stateHook(({ selection }) => selection)
export const useSolve = stateHook(({ solver }) => solver)
export const useTools = stateHook(({ tools }) => tools)
export const useDrag = stateHook(({ drag }) => drag)
export const useScreen = stateHook(({ screens }) => screens)

/** A hook that gives a part's state, or what `select` takes from it. */
function stateHook<State>(partOf: (editor: Editor) => StoreApi<State>) {
  return function usePart<Selected = State>(select?: (state: State) => Selected): Selected {
    return useStore(partOf(useEditor()), select ?? ((state) => state as unknown as Selected))
  }
}
