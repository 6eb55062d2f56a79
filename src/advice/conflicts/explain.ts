// Says whether a ward's musts can all hold, and if they cannot, which of them clash.
import { planOf, type Plan } from '../../rules/plan'
import type { IsoDate } from '../../ward/calendar'
import type { CellRef, CodeRoster } from '../../ward/cells'
import type { Ward } from '../../ward/schema'
import type { Context } from '../context'
import { ClashWords } from './clash-words'
import { clausesOfNurse, clausesOfWard, type Clause } from './clauses'
import { findRemedies } from './find-remedies'
import { Judge, type Verdict } from './judge'
import type { Remedy } from './remedies'
import { shrink, type Clash } from './shrink'

export interface Conflict {
  /** The heading and the parts together. */
  readonly text: string
  readonly heading: string
  /** A sentence for each thing that clashes. */
  readonly parts: string[]
  readonly nurses: string[]
  readonly dates: IsoDate[]
  readonly cells: CellRef[]
  readonly cover: { line: string; date: IsoDate }[]
  /** Without any one of its clauses the rest was shown to be possible. Otherwise time ran out, and it may hold more than it needs. */
  readonly isSmallest: boolean
  readonly remedies: Remedy[]
  readonly clauses: readonly Clause[]
}

export interface Explanation {
  /** Null when neither a roster nor a proof was found in the time. */
  readonly possible: boolean | null
  readonly conflicts: Conflict[]
  /** One that keeps every must, with no regard for preferences. */
  readonly roster?: CodeRoster
}

/** For the whole ward, for a question on the way to a conflict, and for all those of one conflict. */
const MS = { whole: 20_000, question: 3000, shrinking: 30_000 }
/** With more nurses in trouble, it is likely to be for the same reason. */
const MOST_CONFLICTS = 5

/** Clashes within one nurse's row come first. Where there is none, it gives one between nurses. */
export function* explain(ward: Ward, context: Context): Generator<void, Explanation> {
  const inquiry = new Inquiry(planOf(ward), context)
  const conflicts: Conflict[] = []
  for (const { id } of ward.nurses) {
    const clash = conflicts.length < MOST_CONFLICTS ? yield* inquiry.inRow(id) : undefined
    if (clash) conflicts.push(yield* inquiry.conflictOf(clash, id))
  }
  if (conflicts.length > 0) return { possible: false, conflicts }

  const outcome = (yield* inquiry.withoutRules()) ?? (yield* inquiry.inWard(MS.whole))
  if ('clauses' in outcome) return { possible: false, conflicts: [yield* inquiry.conflictOf(outcome)] }
  return {
    possible: outcome.possible,
    conflicts,
    ...(outcome.possible && { roster: planOf(ward).frame.toCodes(outcome.roster) }),
  }
}

export class Inquiry {
  private readonly judge: Judge

  constructor(
    private readonly plan: Plan,
    private readonly context: Context,
  ) {
    this.judge = new Judge(context.clock)
  }

  inRow(nurse: string): Generator<void, Clash | undefined> {
    const index = this.plan.frame.ward.nurses.findIndex(({ id }) => id === nurse)
    return this.clashIn(clausesOfNurse(this.plan, index))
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

  /** `nurse` is she in whose row it lies. With a wish as `unsaid`, the words are for the nurse who asked, and have no remedies. */
  *conflictOf(clash: Clash, nurse?: string, unsaid?: Clause): Generator<void, Conflict> {
    const { clauses, witnesses } = clash
    const words = new ClashWords(this.plan, this.context.locale, unsaid !== undefined)
    const heading = words.heading(clauses, nurse)
    const parts = [
      ...words.parts(clauses.filter((clause) => clause !== unsaid)),
      ...(unsaid ? [] : words.othersAway(clauses)),
    ]
    const days = new Set(clauses.flatMap((clause) => ('day' in clause ? clause.day : [])))
    return {
      text: [heading, ...parts].join(' '),
      heading,
      parts,
      nurses: [...new Set(clauses.flatMap((clause) => ('nurse' in clause ? (clause.nurse ?? []) : [])))],
      dates: this.plan.frame.dates.filter((_, day) => days.has(day)),
      cells: words.cells(clauses),
      cover: words.cover(clauses),
      isSmallest: clauses.every((clause) => witnesses.has(clause)),
      remedies: unsaid ? [] : yield* findRemedies(this.judge, this.plan, clash, words),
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
