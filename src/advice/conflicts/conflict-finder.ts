// Looks for clashes among a ward's musts, and describes one with its remedies.
import { msg } from '@lingui/core/macro'
import { listText, type Text } from '../../messages/message'
import type { IsoDate } from '../../ward/calendar'
import type { CellRef } from '../../ward/cells'
import type { AdviceContext } from '../context'
import { ClashWriter } from './clash-writer'
import { clausesOfNurse, clausesOfWard, forNurse, keyOf, type Clause } from './clauses'
import { FeasibilityChecker, type Feasibility } from './feasibility-checker'
import { findRemedies } from './find-remedies'
import { otherEntries } from './other-entries'
import type { RemainingPlan } from './remaining-plan'
import type { Remedy } from './remedies'
import { shrink, type Clash } from './shrink'

/** A clash as the planner is told it. */
export interface Conflict {
  /** The heading and all the sentences together. */
  readonly text: Text
  readonly heading: Text
  /** A sentence for each thing that clashes. */
  readonly parts: Text[]
  /** Those of the parts that tell of locks and promises. */
  readonly entries: Text[]
  /** The same for the other entries that keep nurses off its shifts. It would stand without them. */
  readonly besides: Text[]
  readonly nurses: string[]
  readonly dates: IsoDate[]
  readonly cells: CellRef[]
  readonly cover: { line: string; date: IsoDate }[]
  /**
   * Without any one of its clauses the rest was shown to be possible; where several nurses share it, for each of them.
   * Otherwise time ran out, and it may hold more than it needs.
   */
  readonly isSmallest: boolean
  readonly remedies: Remedy[]
  readonly clauses: readonly Clause[]
}

/** For a question on the way to a clash, and for all those of one clash. */
const MS = { question: 3000, shrinking: 30_000 }

const BESIDES = msg`It may take more than one remedy, since others cannot take these shifts either.`

export class ConflictFinder {
  private readonly checker: FeasibilityChecker

  constructor(
    private readonly plan: RemainingPlan,
    private readonly context: AdviceContext,
  ) {
    this.checker = new FeasibilityChecker(context.clock)
  }

  /** With `like`, only among those of the nurse's clauses that match these of a colleague's. */
  inRow(nurse: string, like?: readonly Clause[]): Generator<void, Clash | undefined> {
    const index = this.plan.periodIndex.ward.nurses.findIndex(({ id }) => id === nurse)
    const keys = like && new Set(like.map((clause) => keyOf(forNurse(clause, nurse))))
    return this.clashIn(clausesOfNurse(this.plan, index).filter((clause) => keys?.has(keyOf(clause)) ?? true))
  }

  /** Too few nurses on a day are the usual clash, and the quickest to find. */
  withoutRules(): Generator<void, Clash | undefined> {
    return this.clashIn(clausesOfWard(this.plan).filter(({ kind }) => kind !== 'rule' && kind !== 'history'))
  }

  *inWard(ms: number): Generator<void, Clash | Feasibility> {
    const clauses = clausesOfWard(this.plan)
    const verdict = yield* this.checker.ask(this.plan, clauses, ms, this.plan.roster)
    return verdict.possible === false ? yield* this.shrunk(clauses) : verdict
  }

  /** The clauses of a wish go `unsaid`, and such a conflict has no remedies. */
  *conflictOf(clash: Clash, inRowsOf: readonly string[] = [], unsaid?: readonly Clause[]): Generator<void, Conflict> {
    const { clauses, witnesses } = clash
    const writer = new ClashWriter(this.plan)
    const heading = writer.heading(clauses, inRowsOf)
    const said = clauses.filter((clause) => !unsaid?.includes(clause))
    const others = unsaid ? [] : otherEntries(this.plan, clauses)
    const parts = writer.parts(said)
    const besides = writer.entries(others)
    const days = new Set(clauses.flatMap((clause) => ('day' in clause ? clause.day : [])))
    return {
      text: listText([heading, ...parts, ...(besides.length > 0 ? [BESIDES, ...besides] : [])], 'space'),
      heading,
      parts,
      entries: writer.entries(said),
      besides,
      nurses: [...new Set(clauses.flatMap((clause) => ('nurse' in clause ? (clause.nurse ?? []) : [])))],
      dates: this.plan.periodIndex.dates.filter((_, day) => days.has(day)),
      cells: writer.cells([...clauses, ...others]),
      cover: writer.cover(clauses),
      isSmallest: clauses.every((clause) => witnesses.has(clause)),
      remedies: unsaid ? [] : yield* findRemedies(this.checker, this.context.plans, this.plan, clash, others),
      clauses,
    }
  }

  private *clashIn(clauses: readonly Clause[]): Generator<void, Clash | undefined> {
    const { possible } = yield* this.checker.ask(this.plan, clauses, MS.question, this.plan.roster)
    return possible === false ? yield* this.shrunk(clauses) : undefined
  }

  private shrunk(clauses: readonly Clause[]): Generator<void, Clash> {
    const { clock } = this.context
    const end = clock() + MS.shrinking
    return shrink(this.checker, this.plan, clauses, () => Math.min(MS.question, end - clock()))
  }
}
