import type { NewRule } from '../../../rules/rule'

/** A rule, or shifts that one nurse does not work, for her to tick. */
export type Offer = {
  /** The same for as long as it says the same, whatever else she corrects. */
  readonly key: string
  readonly sentence: string
  /** What the sheet shows, in words. */
  readonly evidence: string
  /** Whether the sheet shows it by more than chance. */
  readonly isEvident: boolean
  readonly isTicked: boolean
} & ({ readonly rule: NewRule } | { readonly nurse: string; readonly cannotWork: readonly string[] })
