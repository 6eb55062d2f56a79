// What the editor and the command line say to a solve, and hear from it.
import type { Part } from '../planning/plan'
import type { Report } from '../planning/report'
import type { IsoDate } from '../ward/calendar'
import type { CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'

/** One state of the document. Its cells hold the roster from which the solver goes on. */
export interface Revision {
  readonly ward: Ward
  /** Rises with each change that the solver did not make. */
  readonly revision: number
}

/** What a solve may change. */
export interface SolveScope {
  /** Changes only these nurses' cells on these dates. All else stays as it is, locked or not. */
  readonly only?: Part
  /** In the ward's time zone. In a published period, the days before it stay as they are. */
  readonly today?: IsoDate
  /** Does not keep close to the published roster. */
  readonly freely?: boolean
}

export interface SolveSettings extends SolveScope {
  readonly seed: number
  /** The time to use. Without it, the solve ends when it has stopped gaining. A proof ends it in either case. */
  readonly seconds?: number
}

/**
 * A roster that is better, by the plain scorer, than the revision's own and than any sent before for it. In a published
 * period, each change counts too, so a better roster may have a higher penalty.
 */
export interface Improvement {
  readonly revision: number
  readonly roster: CodeRoster
  /** Of the revision's ward with this roster written into it. */
  readonly report: Report
  /** When it was found, since the solve began. */
  readonly seconds: number
}

/**
 * No roster of this revision that keeps the musts and its locks, and fills the required cover, has a lower penalty. It is
 * sent only once the planner has such a roster.
 */
export interface LowerBound {
  readonly revision: number
  readonly bound: number
}

export interface Outcome {
  /** 'proven': no roster of this revision is better. 'settled': it stopped gaining. 'time': its time ran out. */
  readonly reason: 'proven' | 'settled' | 'time' | 'stopped'
  readonly revision: number
  /** As `LowerBound`, and never above the penalty; null when nothing is known, or the roster has a hard violation. */
  readonly bound: number | null
  readonly seconds: number
  /** How many changes to the roster were tried. */
  readonly moves: number
}

export interface Solver {
  /** Compiles a ward ahead of time, so that a solve answers at once. A solve cuts it short. */
  prepare(ward: Ward): Promise<void>
  /** Calls back a few times a second at most, and a last time, if need be, before it ends. One solve at a time. */
  solve(
    from: Revision,
    options: SolveSettings,
    onImprovement: (found: Improvement) => void | Promise<void>,
    onBound?: (bound: LowerBound) => void,
  ): Promise<Outcome>
  /** Hands an edit to the running solve. */
  update(to: Revision): void
  stop(): void
}
