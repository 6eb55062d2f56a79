// Input that is on screen but not in the ward yet: text in a field, or a dialog that is being filled in.
import { create } from 'zustand'

interface UnsavedInput {
  /** Puts it into the ward, if it can go there without a decision of the planner's. */
  readonly commit: () => void
}

export const useUnsavedInputs = create<{ readonly inputs: readonly UnsavedInput[] }>(() => ({ inputs: [] }))

/** Returns the function that withdraws it. */
export function addUnsavedInput(input: UnsavedInput): () => void {
  useUnsavedInputs.setState(({ inputs }) => ({ inputs: [...inputs, input] }))
  return () => useUnsavedInputs.setState(({ inputs }) => ({ inputs: inputs.filter((other) => other !== input) }))
}

/** Says whether none is left. */
export function commitUnsavedInputs(): boolean {
  for (const { commit } of useUnsavedInputs.getState().inputs) commit()
  return useUnsavedInputs.getState().inputs.length === 0
}
