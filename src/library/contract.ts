import type { anyWard } from './ward-type'

/** The content of a ward file: plain data, which may be changed freely between calls. */
export type Ward = typeof anyWard

/** For each nurse's id, one shift code for each day of the period; '' is a day off. */
export type Roster = Record<string, string[]>

export interface Violation {
  /** The rule's id; null for cover and for what binds without being a rule. */
  readonly rule: string | null
  /** The rule's kind; or else 'cover', 'request', 'cannot-work', 'two-cells', 'rotation' or 'fixed'. */
  readonly kind: string
  /** The nurse's id; null for cover and for rules between nurses. */
  readonly nurse: string | null
  /** As YYYY-MM-DD. */
  readonly dates: readonly string[]
  /** Whether it breaks a must or leaves required cover unfilled. */
  readonly hard: boolean
  /** Its part of the penalty; 0 when it is hard. */
  readonly cost: number
  /** A sentence for people. Its wording may change between releases. */
  readonly text: string
}

export interface Score {
  /** How many violations are hard: 0 exactly when every must and all required cover hold. */
  readonly hard: number
  readonly penalty: number
  /** Each nurse's penalty, by id. */
  readonly nurses: Readonly<Record<string, number>>
  /** Worst first. */
  readonly violations: readonly Violation[]
}

export interface ScoreOptions {
  /** Judged in place of the roster in the ward's cells. */
  readonly roster?: Roster
  /** For the dates in sentences; the system's by default. */
  readonly locale?: string
}

export interface HoursOptions {
  /** As YYYY-MM-DD, both included; the open period by default. */
  readonly from?: string
  readonly until?: string
}

/** Numbers of hours. */
export interface Hours {
  readonly due: number
  readonly worked: number
  /** Credited for absences, by their reason. */
  readonly leave: number
  readonly sick: number
  readonly study: number
  readonly other: number
  /** Among those worked, by the clock. */
  readonly night: number
  readonly sunday: number
  readonly holiday: number
  /** What corrections and payments add to the balance; `paidOut` is the payments alone, above 0. */
  readonly adjusted: number
  readonly paidOut: number
  /** At the start of the first date, and at the end of the last. */
  readonly balanceBefore: number
  readonly balance: number
  /** Of the leave year that holds the last date; 0 without an entitlement. */
  readonly leaveLeft: number
}

export interface Progress {
  readonly roster: Roster
  readonly score: Score
  /** When it was found, since the solve began. */
  readonly seconds: number
}

export interface SolveOptions {
  /** The time to use. Without it, the solve ends when it has stopped gaining. A proof ends it in either case. */
  readonly seconds?: number
  /** 1 by default. */
  readonly seed?: number
  /** In a published period, the first day that may change, as YYYY-MM-DD; today by default. */
  readonly today?: string
  /** For the dates in sentences; the system's by default. */
  readonly locale?: string
  /** Ends the solve, which then resolves with the best roster so far. */
  readonly signal?: AbortSignal
  /** Called with each better roster, a few times a second at most. */
  readonly onProgress?: (progress: Progress) => void
}

export interface Solution {
  /** A copy of the ward, with the roster in its cells. */
  readonly ward: Ward
  readonly roster: Roster
  readonly score: Score
  /**
   * No roster without a hard violation has a lower penalty. It is never above this roster's, and is null when this one
   * has a hard violation or nothing is known.
   */
  readonly bound: number | null
  /** Whether no roster is better. */
  readonly proven: boolean
}
