// Runs the solver beside her: hands it each edit, and takes its rosters while they are still current.
import { create } from 'zustand'
import type { Part } from '../planning/plan'
import { inSlices } from '../slicing/slices'
import type { Improvement, LowerBound, Outcome } from '../solving/protocol'
import { isLarge } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { continueRotations } from '../ward/rotations'
import { startSolver, type BrowserSolver } from '../workers/solver-browser'
import { beginStretch, edit, mayChange, takeImprovement, useDocument } from './document'
import { dismissNews, warn } from './notices'
import { rosterRecipeInSteps } from './roster-recipe'
import { useTools } from './tools'

export interface TracePoint {
  readonly seconds: number
  readonly penalty: number
}

export interface SolveState {
  readonly running: boolean
  /** By `performance.now()`. */
  readonly startedAt: number
  readonly trace: readonly TracePoint[]
  /** The cells to which the solve is or was held, if not all. */
  readonly only?: Part
  /** The solve does not or did not keep close to the published roster. */
  readonly freely?: boolean
  /** No roster that keeps her musts and locks has a lower penalty; 0 while nothing is known. An edit withdraws it. */
  readonly bound: number
  /** How the last solve ended. Any edit withdraws it, and its proof and its bound with it. */
  readonly outcome?: Outcome
}

export const useSolve = create<SolveState>(() => ({ running: false, startedAt: 0, trace: [], bound: 0 }))

const LONGEST_DRAWING_MS = 150
/** The solver begins again at each edit, which on a large ward takes long, so it waits for a pause in them. */
const LARGE_WARD_WAIT_MS = 500
/** In one solve, since it may be the ward that kills the worker. */
const MOST_RESTARTS = 3
/** A worker that has not stopped by then is ended, be it hung or only slow. */
const STOPPING_MS = 2000

let solver: BrowserSolver | undefined
let stopped = false
let stopping: ReturnType<typeof setTimeout> | undefined
/** Each solve has the next seed, so that solving again tries another way. */
let seed = 0
/** While the grid holds still, what the solver sends waits here. */
let waiting: (() => void)[] | undefined

function worker(deaths = 0): BrowserSolver {
  if (!solver || solver.isDead()) solver = startSolver(deaths)
  return solver
}

function dropWorker(): void {
  solver?.dispose()
  solver = undefined
}

export async function solve(only?: Part, { freely = false } = {}): Promise<void> {
  if (useSolve.getState().running || !mayChange()) return
  if (!only) edit('filling in the rotations', continueRotations)
  stopped = false
  dismissNews()
  // In the mode for requests the shifts are faded, and she is about to look at them.
  useTools.setState({ mode: 'shifts' })
  useSolve.setState({
    running: true,
    startedAt: performance.now(),
    trace: [],
    bound: 0,
    outcome: undefined,
    only,
    freely,
  })
  try {
    const outcome = await solveUntilCurrent(only, freely).finally(() => clearTimeout(stopping))
    useSolve.setState({ outcome, running: false })
  } catch (error) {
    console.error(error)
    useSolve.setState({ running: false })
    warn(
      'Solving stopped unexpectedly, several times in a row. The roster on screen is kept. ' +
        'Press Solve to go on from it. If this happens again, close other tabs and reload this page.',
    )
  }
}

export function stopSolving(): void {
  if (!useSolve.getState().running || stopped) return
  stopped = true
  solver?.stop()
  stopping = setTimeout(dropWorker, STOPPING_MS)
}

/** Keeps the solver's rosters off the grid until the function that it returns is called. */
export function holdStill(): () => void {
  if (waiting) return () => {}
  const queue: (() => void)[] = []
  waiting = queue
  return () => {
    if (waiting !== queue) return
    waiting = undefined
    for (const act of queue) act()
  }
}

/** A solve that ends on an older revision has not seen her last edit, and so begins again. So does one that dies. */
async function solveUntilCurrent(only: Part | undefined, freely: boolean): Promise<Outcome | undefined> {
  const stretch = beginStretch()
  let latest: Improvement | undefined
  const receive = async (found: Improvement): Promise<void> => {
    latest = found
    const isWanted = (): boolean => found === latest && found.revision === useDocument.getState().revision
    await inSlices(rosterRecipeInSteps(useDocument.getState().ward, found.roster), isWanted, (recipe) =>
      whenFree(() => {
        if (isWanted() && takeImprovement(found, stretch, recipe)) plot(found.report.score.penalty)
      }),
    )
    await drawn()
  }
  let deaths = 0
  do {
    const { ward, revision } = useDocument.getState()
    const options = { seed: ++seed, only, freely, today: todayIn(ward.timeZone) }
    let outcome: Outcome | undefined
    try {
      outcome = await worker(deaths).solve({ ward, revision }, options, receive, takeBound)
    } catch (error) {
      dropWorker()
      if (!stopped && ++deaths > MOST_RESTARTS) throw error
    }
    await new Promise<void>(whenFree)
    // A roster that the dead worker sent must not land on one that the next has begun from.
    latest = undefined
    if (outcome?.revision === useDocument.getState().revision) return outcome
  } while (!stopped)
  return undefined
}

/** The solver waits for this, and so leaves the processor to the drawing of its roster. A hidden page draws nothing. */
function drawn(): Promise<void> {
  if (typeof document === 'undefined' || document.hidden) return Promise.resolve()
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve))
    setTimeout(resolve, LONGEST_DRAWING_MS)
  })
}

/** A worker that was restarted begins with a lower one. */
function takeBound({ revision, bound }: LowerBound): void {
  if (revision === useDocument.getState().revision && bound > useSolve.getState().bound) useSolve.setState({ bound })
}

function whenFree(act: () => void): void {
  if (waiting) waiting.push(act)
  else act()
}

function plot(penalty: number): void {
  useSolve.setState(({ trace, startedAt }) => ({
    trace: [...trace, { seconds: (performance.now() - startedAt) / 1000, penalty }],
  }))
}

useDocument.subscribe(({ key, ward, revision }, before) => {
  if (revision === before.revision) return
  // Undo and redo can turn the period too.
  if (
    key !== before.key ||
    ward.period.start !== before.ward.period.start ||
    ward.period.end !== before.ward.period.end
  ) {
    stopSolving()
  }
  // A large ward is drawn first.
  if (key !== before.key && isLarge(ward)) setTimeout(() => void prepare(), LARGE_WARD_WAIT_MS)
  else if (key !== before.key) void prepare()
  useSolve.setState({ bound: 0 })
  const { running } = useSolve.getState()
  if (!running || stopped) useSolve.setState({ outcome: undefined, trace: [] })
  else if (isLarge(ward)) setTimeout(() => handOver(revision), LARGE_WARD_WAIT_MS)
  else handOver(revision)
})

async function prepare(): Promise<void> {
  try {
    if (!useSolve.getState().running) await worker().prepare(useDocument.getState().ward)
  } catch {
    // She has asked for nothing yet. A solve meets the same fault, and tells of it.
  }
}

function handOver(edited: number): void {
  const { ward, revision } = useDocument.getState()
  if (revision === edited && useSolve.getState().running && !stopped) solver?.update({ ward, revision })
}
