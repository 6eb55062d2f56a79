// Looks for clashes among a ward's musts, and puts one into words with its remedies.
import type { IsoDate } from '../../ward/calendar'
import type { CellRef } from '../../ward/cells'
import type { Context } from '../context'
import { ClashWords } from './clash-words'
import { asOf, clausesOfNurse, clausesOfWard, keyOf, type Clause } from './clauses'
import { findRemedies } from './find-remedies'
import { Judge, type Verdict } from './judge'
import { otherEntries } from './other-entries'
import type { Remainder } from './remainder'
import type { Remedy } from './remedies'
import { shrink, type Clash } from './shrink'

/** A clash as she is told it. */
export interface Conflict {
  /** The heading and all the sentences together. */
  readonly text: string
  readonly heading: string
  /** A sentence for each thing that clashes. */
  readonly parts: string[]
  /** Those of the parts that tell of locks and promises. */
  readonly entries: string[]
  /** The same for the other entries that keep nurses off its shifts. It would stand without them. */
  readonly besides: string[]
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

const BESIDES = 'It may take more than one remedy, since others cannot take these shifts either.'

export class Inquiry {
  private readonly judge: Judge

  constructor(
    private readonly plan: Remainder,
    private readonly context: Context,
  ) {
    this.judge = new Judge(context.clock)
  }

  /** With `like`, only among those of her clauses that match these of a colleague's. */
  inRow(nurse: string, like?: readonly Clause[]): Generator<void, Clash | undefined> {
    const index = this.plan.periodIndex.ward.nurses.findIndex(({ id }) => id === nurse)
    const keys = like && new Set(like.map((clause) => keyOf(asOf(clause, nurse))))
    return this.clashIn(clausesOfNurse(this.plan, index).filter((clause) => keys?.has(keyOf(clause)) ?? true))
  }

  /** Too few nurses on a day are the usual clash, and the quickest to find. */
  withoutRules(): Generator<void, Clash | undefined> {
    return this.clashIn(clausesOfWard(this.plan).filter(({ kind }) => kind !== 'rule' && kind !== 'history'))
  }

  *inWard(ms: number): Generator<void, Clash | Verdict> {
    const clauses = clausesOfWard(this.plan)
    const verdict = yield* this.judge.ask(this.plan, clauses, ms, this.plan.roster)
    return verdict.possible === false ? yield* this.shrunk(clauses) : verdict
  }

  /** The clauses of a wish go `unsaid`, and such a conflict has no remedies. */
  *conflictOf(clash: Clash, inRowsOf: readonly string[] = [], unsaid?: readonly Clause[]): Generator<void, Conflict> {
    const { clauses, witnesses } = clash
    const words = new ClashWords(this.plan, this.context.locale)
    const heading = words.heading(clauses, inRowsOf)
    const said = clauses.filter((clause) => !unsaid?.includes(clause))
    const others = unsaid ? [] : otherEntries(this.plan, clauses)
    const parts = words.parts(said)
    const besides = words.entries(others)
    const days = new Set(clauses.flatMap((clause) => ('day' in clause ? clause.day : [])))
    return {
      text: [heading, ...parts, ...(besides.length > 0 ? [BESIDES, ...besides] : [])].join(' '),
      heading,
      parts,
      entries: words.entries(said),
      besides,
      nurses: [...new Set(clauses.flatMap((clause) => ('nurse' in clause ? (clause.nurse ?? []) : [])))],
      dates: this.plan.periodIndex.dates.filter((_, day) => days.has(day)),
      cells: words.cells([...clauses, ...others]),
      cover: words.cover(clauses),
      isSmallest: clauses.every((clause) => witnesses.has(clause)),
      remedies: unsaid ? [] : yield* findRemedies(this.judge, this.plan, clash, words, others),
      clauses,
    }
  }

  private *clashIn(clauses: readonly Clause[]): Generator<void, Clash | undefined> {
    const { possible } = yield* this.judge.ask(this.plan, clauses, MS.question, this.plan.roster)
    return possible === false ? yield* this.shrunk(clauses) : undefined
  }

  private shrunk(clauses: readonly Clause[]): Generator<void, Clash> {
    const { clock } = this.context
    const end = clock() + MS.shrinking
    return shrink(this.judge, this.plan, clauses, () => Math.min(MS.question, end - clock()))
  }
}
