import type { Text } from '../../messages/message'
import type { NewRule } from '../../rules/rule'
import type { Nurse } from '../../ward/schema'

/** A rule, or something about one nurse, for the planner to tick. */
export type Offer = {
  /** The same for as long as it says the same, whatever else is corrected. */
  readonly key: string
  readonly sentence: Text
  /** What the sheet shows, in words. */
  readonly evidence: Text
  /** Whether the sheet shows it by more than chance. */
  readonly isEvident: boolean
  readonly isTicked: boolean
} & (
  | { readonly rule: NewRule }
  | { readonly nurse: string; readonly change: Pick<Nurse, 'cannotWork' | 'joins' | 'leaves'> }
)
