// Runs the solver beside her: hands it each edit, and takes its rosters while they are still current.
import { create } from 'zustand'
import type { Part } from '../rules/plan'
import { isLarge } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { continueRotations } from '../ward/rotations'
import { startSolver } from '../workers/browser'
import type { Bound, Improvement, Outcome } from '../workers/protocol'
import { edit, mayChange, takeImprovement, useDocument } from './document'
import { warn } from './notices'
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
/** Copying a large ward to the worker holds up the page, so it waits for a pause in her edits. */
const LARGE_WARD_WAIT_MS = 500

let solver: ReturnType<typeof startSolver> | undefined
let stopped = false
/** Each solve has the next seed, so that solving again tries another way. */
let seed = 0
/** While the grid holds still, what the solver sends waits here. */
let waiting: (() => void)[] | undefined

function worker(): ReturnType<typeof startSolver> {
  solver ??= startSolver()
  return solver
}

export async function solve(only?: Part, { freely = false } = {}): Promise<void> {
  if (useSolve.getState().running || !mayChange()) return
  if (!only) edit('filling in the rotations', continueRotations)
  stopped = false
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
    useSolve.setState({ outcome: await solveUntilCurrent(only, freely), running: false })
  } catch (error) {
    console.error(error)
    solver?.dispose()
    solver = undefined
    useSolve.setState({ running: false })
    warn('Solving stopped unexpectedly. The roster on screen is kept. Press Solve to go on from it.')
  }
}

export function stopSolving(): void {
  if (!useSolve.getState().running) return
  stopped = true
  solver?.stop()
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

/** A solve that ends on an older revision has not seen her last edit, and so begins again. */
async function solveUntilCurrent(only: Part | undefined, freely: boolean): Promise<Outcome | undefined> {
  const stretch = Symbol('stretch of solving')
  let latest: Improvement | undefined
  const receive = (found: Improvement): Promise<void> => {
    latest = found
    whenFree(() => {
      if (found === latest && takeImprovement(found, stretch)) plot(found.report.score.penalty)
    })
    return drawn()
  }
  do {
    const { ward, revision } = useDocument.getState()
    const options = { seed: ++seed, only, freely, today: todayIn(ward.timeZone) }
    const outcome = await worker().solve({ ward, revision }, options, receive, takeBound)
    await new Promise<void>(whenFree)
    if (outcome.revision === useDocument.getState().revision) return outcome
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

function takeBound({ revision, bound }: Bound): void {
  if (revision === useDocument.getState().revision) useSolve.setState({ bound })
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
  if (key !== before.key) void worker().prepare(ward)
  useSolve.setState({ bound: 0 })
  const { running } = useSolve.getState()
  if (!running || stopped) useSolve.setState({ outcome: undefined, trace: [] })
  else if (isLarge(ward)) setTimeout(() => handOver(revision), LARGE_WARD_WAIT_MS)
  else handOver(revision)
})

function handOver(edited: number): void {
  const { ward, revision } = useDocument.getState()
  if (revision === edited && useSolve.getState().running && !stopped) solver?.update({ ward, revision })
}
