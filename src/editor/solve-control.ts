// Sends each edit to the solver worker, and applies its rosters if they are still current.
import { msg } from '@lingui/core/macro'
import type { Part } from '../planning/plan'
import { inSlices } from '../slicing/slices'
import type { Improvement, LowerBound, Outcome } from '../solving/protocol'
import { isLarge } from '../ward/cells'
import { continueRotations } from '../ward/rotations'
import type { BrowserSolver } from '../workers/solver-browser'
import type { DocumentState, OpenDocument } from './document'
import type { Environment } from './environment'
import type { Notices } from './notices'
import { rosterRecipeInSteps } from './roster-recipe'
import { Store } from './store'
import type { Tools } from './tools'

export interface TracePoint {
  readonly seconds: number
  readonly penalty: number
  readonly hard: number
  readonly revision: number
}

export interface SolveState {
  readonly running: boolean
  /** By the clock's `elapsed`. */
  readonly startedAt: number
  readonly trace: readonly TracePoint[]
  /** The cells to which the solve is or was held, if not all. */
  readonly only?: Part
  /** The solve does not or did not keep close to the published roster. */
  readonly freely?: boolean
  /** No roster that keeps the musts and locks has a lower penalty; 0 while nothing is known. An edit withdraws it. */
  readonly bound: number
  /** How the last solve ended. Any edit withdraws it, and its proof and its bound with it. */
  readonly outcome?: Outcome
}

type Parts = Environment & { readonly document: OpenDocument; readonly notices: Notices; readonly tools: Store<Tools> }

/** The solver begins again at each edit, which on a large ward takes long, so it waits for a pause in them. */
const LARGE_WARD_WAIT_MS = 500
/** In one solve, since it may be the ward that kills the worker. */
const MOST_RESTARTS = 3
/** A worker that has not stopped by then is ended, be it hung or only slow. */
const STOPPING_MS = 2000

export class SolveControl extends Store<SolveState> {
  private worker: BrowserSolver | undefined
  private isStopped = false
  private stopping: ReturnType<typeof setTimeout> | undefined
  /** Each solve has the next seed, so that solving again tries another way. */
  private seed = 0
  /** While the grid holds still, what the solver sends waits here. */
  private waiting: (() => void)[] | undefined

  constructor(private readonly parts: Parts) {
    super({ running: false, startedAt: 0, trace: [], bound: 0 })
    parts.document.subscribe((now, before) => now.revision !== before.revision && this.follow(now, before))
  }

  async solve({ only, freely = false }: Pick<SolveState, 'only' | 'freely'> = {}): Promise<void> {
    const { document, notices, tools, clock } = this.parts
    if (this.state.running || !document.mayChange()) return
    if (!only) document.edit(msg`filling in the rotations`, continueRotations)
    this.isStopped = false
    notices.dismissNews()
    // In the mode for requests the shifts are faded.
    tools.setState({ mode: 'shifts' })
    this.setState({ running: true, startedAt: clock.elapsed(), trace: [], bound: 0, outcome: undefined, only, freely })
    try {
      const outcome = await this.solveUntilCurrent().finally(() => clearTimeout(this.stopping))
      this.setState({ outcome, running: false })
    } catch (error) {
      console.error(error)
      this.setState({ running: false })
      notices.warn(
        msg`Solving stopped unexpectedly, several times in a row. The roster on screen is kept. Press Solve to go on from it. If this happens again, close other tabs and reload this page.`,
      )
    }
  }

  stop(): void {
    if (!this.state.running || this.isStopped) return
    this.isStopped = true
    this.worker?.stop()
    this.stopping = setTimeout(() => this.dropWorker(), STOPPING_MS)
  }

  /** Keeps the solver's rosters off the grid until the function that it returns is called. */
  holdStill(): () => void {
    if (this.waiting) return () => {}
    const queue: (() => void)[] = (this.waiting = [])
    return () => {
      if (this.waiting !== queue) return
      this.waiting = undefined
      for (const act of queue) act()
    }
  }

  /** A solve that ends on an older revision has not seen the last edit, and so begins again. So does one that dies. */
  private async solveUntilCurrent(): Promise<Outcome | undefined> {
    const { document, page } = this.parts
    const steps = document.beginSolve()
    let latest: Improvement | undefined
    const receive = async (found: Improvement): Promise<void> => {
      latest = found
      const isWanted = (): boolean => found === latest && found.revision === document.state.revision
      await inSlices(rosterRecipeInSteps(document.ward, found.roster), isWanted, (recipe) =>
        this.whenFree(() => isWanted() && document.takeImprovement(found, steps, recipe) && this.plot(found)),
      )
      // The solver waits for this, and so leaves the processor to the drawing of its roster.
      await page.drawn()
    }
    let deaths = 0
    do {
      const { ward, revision } = document.state
      const options = { seed: ++this.seed, only: this.state.only, freely: this.state.freely, today: document.today }
      let outcome: Outcome | undefined
      try {
        outcome = await this.living(deaths).solve({ ward, revision }, options, receive, (bound) => this.raise(bound))
      } catch (error) {
        this.dropWorker()
        if (!this.isStopped && ++deaths > MOST_RESTARTS) throw error
      }
      await new Promise<void>((resolve) => this.whenFree(resolve))
      // A roster that the dead worker sent must not land on one that the next has begun from.
      latest = undefined
      if (outcome?.revision === document.state.revision) return outcome
    } while (!this.isStopped)
    return undefined
  }

  private follow({ key, ward, revision }: DocumentState, before: DocumentState): void {
    const { start, end } = before.ward.period
    // Undo and redo can turn the period too.
    if (key !== before.key || ward.period.start !== start || ward.period.end !== end) this.stop()
    const soon = (act: () => void): unknown => (isLarge(ward) ? setTimeout(act, LARGE_WARD_WAIT_MS) : act())
    if (key !== before.key) soon(() => void this.prepare())
    const isRunning = (): boolean => this.state.running && !this.isStopped
    this.setState(isRunning() ? { bound: 0 } : { bound: 0, outcome: undefined, trace: [] })
    if (!isRunning()) return
    soon(() => {
      const now = this.parts.document.state
      if (now.revision === revision && isRunning()) this.worker?.update({ ward: now.ward, revision })
    })
  }

  private async prepare(): Promise<void> {
    try {
      if (!this.state.running) await this.living().prepare(this.parts.document.ward)
    } catch {
      // Nothing has been asked for yet. A solve meets the same fault, and tells of it.
    }
  }

  /** A worker that was restarted begins with a lower bound. */
  private raise({ revision, bound }: LowerBound): void {
    if (revision === this.parts.document.state.revision && bound > this.state.bound) this.setState({ bound })
  }

  private plot({ report, revision }: Improvement): void {
    const seconds = (this.parts.clock.elapsed() - this.state.startedAt) / 1000
    this.setState({
      trace: [...this.state.trace, { seconds, penalty: report.score.penalty, hard: report.hard, revision }],
    })
  }

  private whenFree(act: () => void): void {
    if (this.waiting) this.waiting.push(act)
    else act()
  }

  private living(deaths = 0): BrowserSolver {
    if (!this.worker || this.worker.isDead()) this.worker = this.parts.workers.startSolver(deaths)
    return this.worker
  }

  private dropWorker(): void {
    this.worker?.dispose()
    this.worker = undefined
  }
}
