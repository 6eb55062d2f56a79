import type { Corrections } from '../../sheets/propose/meanings'
import type { Rule } from '../../ward/schema'

/** What the planner has changed in a proposed ward. */
export interface ProposalChoices {
  readonly name?: string
  /** As they stood after each correction, so that one which leaves no ward can be taken back. */
  readonly corrections: readonly Corrections[]
  readonly ticks: ReadonlyMap<string, boolean>
  readonly weights: ReadonlyMap<string, Rule['weight']>
}

export const NO_CHOICES: ProposalChoices = { corrections: [], ticks: new Map(), weights: new Map() }
