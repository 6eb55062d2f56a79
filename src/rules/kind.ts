import { msg } from '@lingui/core/macro'
import type { Message, Text } from '../messages/message'
import type { CoverLimit, RowLimit, Weight } from '../problem/limits'
import type { IsoDate } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import type { Field } from './fields'
import type { PeriodIndex, StaffMember } from './period-index'

/** A limit as a kind of rule makes it. The rule's id is added afterwards. */
export type RowDraft = Omit<RowLimit, 'rule'>
type CoverDraft = Omit<CoverLimit, 'rule'>

/** Making and keeping one limit costs about as much as reading this many cells. */
export const LIMIT_WORK = 100

/** What a rule is applied to. */
export interface RuleScope {
  readonly periodIndex: PeriodIndex
  readonly weight: Weight
  /** Earlier periods carry nothing over. */
  readonly carriesFrom?: IsoDate
  /** Whether the nurse's groups on any day are those that the rule is for. */
  readonly appliesOn?: (member: StaffMember, day: number) => boolean
  /** The nurses that the rule is for, as `membersBound` gives them. */
  readonly members: readonly StaffMember[]
}

export interface NurseScope extends RuleScope {
  readonly member: StaffMember
}

/** The headings under which the kinds are offered, in order. */
export const TOPICS = {
  workload: msg`How much a nurse works`,
  runs: msg`Runs and sequences`,
  rest: msg`Rest`,
  weekends: msg`Weekends`,
  sundays: msg`Sundays and public holidays`,
  colleagues: msg`Who works with whom`,
  other: msg`Anything else`,
}

/** What stands for each field in a sentence, and for whom the rule binds: "each nurse". */
type Blanks<Values> = Readonly<Record<keyof Values | 'who', Text>>

export interface RuleKind<Values = Record<string, unknown>> {
  /** Its name in ward files. */
  readonly kind: string
  readonly topic: keyof typeof TOPICS
  readonly title: Message
  /** The rule in words, with a blank for each field but the charge. The rule editor puts its controls in them. */
  sentence(blanks: Blanks<Values>): Message
  readonly fields: { readonly [Name in keyof Values]: Field<Values[Name]> }
  /** It makes sense for one nurse or a small group, so a new one does not start as a rule for everyone. */
  readonly isPersonal?: true
  /** What is said of a breach does not tell what the rule is for, so the rule's label is added to it. */
  readonly quotesLabel?: true
  /** For a kind that is seldom meant as a must, the weight that a new one starts with. */
  readonly usualWeight?: number
  /** What a new rule of this kind starts with. */
  initial(ward: Ward): Values
  /** Says what is wrong with fields that are each right by themselves. */
  fault?(values: Values): Text | undefined
  /** A sentence that reads better than the one with blanks, where there is one. */
  summary?(values: Values, blanks: Blanks<Values>, ward: Ward): Text | undefined
  /** About how many cells its limits read for one nurse in so many days, where that is more than a few a day. */
  work?(values: Values, days: number, ward: Ward): number
  /** Fields that say the same of a pattern that repeats for ever, where these name parts of the calendar. */
  inCycle?(values: Values): Values
  rowLimits?(values: Values, scope: NurseScope): RowDraft[]
  coverLimits?(values: Values, scope: RuleScope): CoverDraft[]
}
