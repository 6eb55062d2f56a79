// A beam search over short chains: the first step eases the violation, and each further step the worst that the
// chain has done so far.
import type { Levels } from '../../solver/cost'
import type { CellWrite } from './changes'
import { growthOf, type IncrementalScorer, type LimitSum } from './incremental-scorer'
import type { Steps } from './steps'

const MAX_STEPS = 3
const MAX_CELLS = 8
/** How many chains go on to the next step. */
const BEAM = 10
/** For each chain that goes on. Only a large ward has more to try. */
const MAX_TRIALS = 2000
const TRIALS_A_SLICE = 200

export interface Chain {
  readonly writes: readonly CellWrite[]
  /** How much less the roster costs with it, in the solver's terms. */
  readonly gain: number
  /** Whether nothing is left of the violation. */
  readonly isWhole: boolean
}

interface PartialChain extends Chain {
  /** What its next step has to ease. */
  readonly next: LimitSum
  /** How many musts it breaks: a must that is broken by much is often as easy to mend as one broken by little. */
  readonly musts: number
}

/** Chains that ease `violated` and break no must. One may leave a shift unfilled, but only to mend a broken must. */
export function* chainsFor(
  violated: readonly LimitSum[],
  scorer: IncrementalScorer,
  steps: Steps,
): Generator<void, Chain[]> {
  const left = (): number => violated.reduce((sum, { cost }) => sum + cost, 0)
  const size = left()
  const { levels } = scorer
  const found: Chain[] = []
  const seen = new Set<string>()
  let beam: PartialChain[] = [{ writes: [], gain: 0, isWhole: false, next: violated[0], musts: 0 }]
  for (let depth = 0; depth < MAX_STEPS; depth++) {
    const longer: PartialChain[] = []
    for (const partial of beam) {
      const start = scorer.make(partial.writes)
      const toBeat = partial.next.cost
      let tried = 0
      for (const step of steps.easing(partial.next)) {
        if (partial.writes.length + step.length > MAX_CELLS) continue
        const mark = scorer.make(step)
        const writes = partial.next.cost < toBeat && left() < size ? [...partial.writes, ...step] : undefined
        if (writes && seen.size < seen.add(keyOf(writes)).size) {
          const chain = { writes, gain: Math.round(scorer.gain * 1000) / 1000, isWhole: left() === 0 }
          const worse = scorer.worsened()
          if (isSound(chain, worse, size, levels)) found.push(chain)
          const next = worstOf(worse) ?? violated.find(({ cost }) => cost > 0)
          if (next) longer.push({ ...chain, next, musts: mustsAmong(worse, levels) })
        }
        scorer.takeBack(mark)
        if (++tried % TRIALS_A_SLICE === 0) yield
        if (tried === MAX_TRIALS) break
      }
      scorer.takeBack(start)
      yield
    }
    beam = promising(longer, levels)
  }
  return found
}

function isSound({ gain }: Chain, worse: readonly LimitSum[], size: number, { broken, unfilled }: Levels): boolean {
  const most = size >= broken ? broken : unfilled
  return worse.every((sum) => growthOf(sum) < most / 2) && (size < unfilled || gain > unfilled / 2)
}

/** Half of the beam is for chains that break a must, or those that only miss a preference would crowd them out. */
function promising(beam: readonly PartialChain[], { unfilled }: Levels): PartialChain[] {
  const penaltyGain = ({ gain }: PartialChain): number => gain - Math.round(gain / unfilled) * unfilled
  const best = beam.toSorted(
    (a, b) => a.musts - b.musts || penaltyGain(b) - penaltyGain(a) || a.writes.length - b.writes.length,
  )
  const breaking = best.filter(({ musts }) => musts > 0)
  return [...new Set([...breaking.slice(0, BEAM / 2), ...best])].slice(0, BEAM)
}

/** A rule's overlapping stretches count as one. */
function mustsAmong(worse: readonly LimitSum[], { unfilled }: Levels): number {
  const musts = worse.filter((sum) => growthOf(sum) >= unfilled / 2)
  return new Set(musts.map((sum) => `${sum.limit.rule} ${sum.nurse ?? sum.limit.day}`)).size
}

function worstOf(worse: readonly LimitSum[]): LimitSum | undefined {
  return worse.toSorted((a, b) => growthOf(b) - growthOf(a)).at(0)
}

function keyOf(writes: readonly CellWrite[]): string {
  return writes
    .map(({ nurse, day, value }) => `${nurse} ${day} ${value}`)
    .sort()
    .join()
}
