// Input that is on screen but not in the ward yet: text in a field, or a dialog that is being filled in.
import { Store } from '../store'

interface UnsavedInput {
  /** Puts it into the ward, if it can go there without a decision of the planner's. */
  readonly commit: () => void
}

export class UnsavedInputs extends Store<{ readonly inputs: readonly UnsavedInput[] }> {
  constructor() {
    super({ inputs: [] })
  }

  /** Returns the function that withdraws it. */
  add(input: UnsavedInput): () => void {
    this.setState({ inputs: [...this.state.inputs, input] })
    return () => this.setState({ inputs: this.state.inputs.filter((other) => other !== input) })
  }

  /** Says whether none is left. */
  commit(): boolean {
    for (const { commit } of this.state.inputs) commit()
    return this.state.inputs.length === 0
  }
}
