// The prover's search for rosters: dive after dive, with the time going to the kinds of dive that gain on this ward.
import type { Row } from '../../problem/values'
import type { Model } from '../compile/model'
import { isPath, rowCost } from '../rows/row-cost'
import type { ProverContext } from './context'
import { divePart, diveWhole } from './dive'
import type { FlowMix } from './flow-mix'
import type { CostedRoster } from './goal'
import type { Master } from './master'
import { masterOfFlows, masterOfRows, suitsRows } from './masters'
import { Polisher } from './polisher'
import { relaxRoughly } from './root'
import type { RowMix } from './row-mix'

/** The columns of each nurse. */
export type Columns = readonly (readonly Row[])[]

/** Up to this many cells, whole rows serve the whole ward. Beyond, flows do, and rows only serve parts. */
const SMALL = 1700
/** From this many cells on, the first dives are hasty, so that a good roster comes soon. */
const HUGE = 8000
/** How often a dive on the whole ward starts from a master that was solved again. */
const FRESH = 0.3
/** A kind's claim on the time is multiplied by `gain` when it finds a better roster, and by `miss` when it does not. */
const FAVOUR = { gain: 2, miss: 0.85, most: 6 }

interface Kind {
  readonly mixes: 'rows' | 'flows'
  readonly isWhole: boolean
  readonly claim: number
  favour: number
  /** The time that it has had, divided by its claims. The kind that has had least is next. */
  had: number
}

export class Diving {
  dives = 0
  private rows: Master<RowMix> | undefined
  private flows: Master<FlowMix> | undefined
  private readonly kinds: readonly Kind[]
  private readonly polisher: Polisher
  private haste: number
  /** The best roster in which every row is a path; of equals, the latest. */
  private latest: CostedRoster = { roster: [], cost: Infinity }

  constructor(
    private readonly model: Model,
    private readonly context: ProverContext,
    private readonly kept: Columns,
  ) {
    this.kinds = kindsFor(model)
    this.haste = model.days * model.nurses.length < HUGE ? 0 : 0.3
    this.polisher = new Polisher(model, context.tuning, context.random)
  }

  /** Those that are worth keeping for the same ward after an edit. */
  get columns(): Columns {
    return this.rows?.mixes.map(({ rows }) => rows) ?? this.kept
  }

  /** Gives the first master, roughly solved. */
  *begin(): Generator<void, Master> {
    const { goal } = this.context
    this.latest = yield* this.polisher.begin(goal.best?.roster ?? [])
    goal.offer(this.latest)
    return yield* this.masterOf(this.kinds[0])
  }

  /** `spent` tells how much time the dives have had. */
  *run(spent: () => number): Generator<void> {
    for (; ; this.dives++) {
      const kind = this.kinds.reduce((a, b) => (b.had < a.had ? b : a))
      const [began, before] = [spent(), this.best().cost]
      const found = yield* this.dive(kind)
      if (found.cost <= this.best().cost) this.latest = found
      this.context.goal.offer(found)
      const favour = kind.favour * (found.cost < before ? FAVOUR.gain : FAVOUR.miss)
      kind.favour = Math.max(1, Math.min(FAVOUR.most, favour))
      kind.had += (spent() - began) / (kind.claim * kind.favour)
      // The others wait until the first kind has had a fair trial.
      if (this.dives === 0) for (const other of this.kinds) other.had = (kind.had * kind.claim) / other.claim
    }
  }

  private *dive(kind: Kind): Generator<void, CostedRoster> {
    const { goal, random } = this.context
    const master = yield* this.masterOf(kind)
    if (!kind.isWhole) return yield* this.polisher.polish(yield* divePart(master, this.best().roster))

    if (this.dives > 0 && (this.haste > 0 || random.fraction() < FRESH)) yield* relaxRoughly(master, true)
    const found = yield* diveWhole(master, this.haste)
    this.haste /= 3
    goal.offer(found)
    return yield* this.polisher.polish(found)
  }

  private *masterOf({ mixes }: Kind): Generator<void, Master> {
    const { model, context } = this
    const made = this[mixes]
    if (made) return made
    const other = this.rows ?? this.flows
    const master = mixes === 'rows' ? (this.rows = this.rowsFromKept()) : (this.flows = masterOfFlows(model, context))
    yield* master.load(this.best().roster)
    if (other) master.common.duals.takeCentres(other.common.duals)
    if (!other || mixes === 'flows') yield* relaxRoughly(master, this.haste > 0)
    return master
  }

  private rowsFromKept(): Master<RowMix> {
    const master = masterOfRows(this.model, this.context)
    for (const [nurse, mix] of master.mixes.entries()) {
      for (const row of this.kept[nurse] ?? [])
        if (rowCost(mix.model, row) < this.model.levels.unfilled) mix.remember(row)
    }
    return master
  }

  private best(): CostedRoster {
    const { best } = this.context.goal
    if (best && best.cost < this.latest.cost - 1e-6 && isPath(this.model, best.roster)) this.latest = best
    return this.latest
  }
}

function kindsFor(model: Model): Kind[] {
  const kind = (mixes: Kind['mixes'], isWhole: boolean, claim: number): Kind => ({
    mixes,
    isWhole,
    claim,
    favour: 1,
    had: 0,
  })
  if (!suitsRows(model)) return [kind('flows', true, 3), kind('flows', false, 1)]
  if (model.days * model.nurses.length > SMALL)
    return [kind('flows', true, 2), kind('rows', false, 3), kind('flows', false, 1)]
  return [kind('rows', true, 4), kind('rows', false, 3), kind('flows', true, 1)]
}
