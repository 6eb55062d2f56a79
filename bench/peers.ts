// Wardroster beside two general solvers on the ward's 0/1 programme, each with two cores.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { falseBound, figure, penaltyOf, sideBySide, summaryOf } from './figures'
import type { Options } from './options'
import { plotOf, type Panel } from './plot'
import { RESULTS, eachSeed, resultOf, type Result } from './run'
import { alarm, median, namedTable, note, seedWords } from './table'
import { atHand, bestKnownOf, published, shortName } from './wards'

const PUBLIC_WARDS = ['ORTEC01', 'Ikegami-3Shift-DATA1', 'Instance7', 'Instance10', 'Instance13']
const SAMPLE_WARDS = ['dutch-icu', 'tokyo-three-shift']
/** Wardroster is to match the better peer in a time this many times shorter. */
const HANDICAP = 10

const METHOD = [
  'HiGHS has one thread, so each of its results is the better of two seeds run side by side.',
  'The peers take as a must each rule that weighs more than the best known penalty, which loses no best roster.',
  'Their time leaves out building the model and compiling their WebAssembly; their memory includes both.',
  'HiGHS may hold a roster back until its time is up, so its curve can fall late. "none": no roster kept every must.',
]

const COLUMNS = {
  Ward: 20,
  'Best known': 0,
  Solver: 10,
  'Limit (s)': 0,
  Penalty: 0,
  'Each seed': 23,
  Bound: 8,
  Proven: 0,
  'Best or proof (s)': 0,
  'Peak MB': 0,
  Result: 0,
}

export async function benchPeers(options: Options): Promise<void> {
  const { wards = published().length > 0 ? PUBLIC_WARDS : SAMPLE_WARDS, seeds = 3, seconds = 60 } = options
  const print = namedTable(`Against the peers: two cores each, ${seedWords(seeds)}; * is proven`, COLUMNS)
  const panels: Panel[] = []
  for (const ward of atHand(wards).map(shortName)) {
    const bestKnown = bestKnownOf(ward)
    // With a best known penalty of 0 every rule would become a must, and a good roster would count for nothing.
    const heaviest = bestKnown || undefined
    const run = (
      solver: 'wardroster' | 'highs' | 'cp-sat',
      seed: number,
      limit = seconds,
    ): Promise<Result | undefined> => resultOf({ solver, ward, seed, seconds: limit, heaviest }, options)
    const show = (solver: string, results: readonly Result[], more = {}): void => {
      const cells = results.length > 0 ? summaryOf(results) : { Penalty: 'not run' }
      print({ Ward: ward, 'Best known': figure(bestKnown), Solver: solver, 'Limit (s)': seconds, ...cells, ...more })
    }

    const highs = await eachSeed(seeds, async (seed) => {
      const [one, other] = await Promise.all([run('highs', 2 * seed - 1), run('highs', 2 * seed)])
      return one && other && sideBySide(one, other)
    })
    show('HiGHS', highs)
    const cpSat = await eachSeed(seeds, (seed) => run('cp-sat', seed))
    show('CP-SAT', cpSat)
    const ours = await eachSeed(seeds, (seed) => run('wardroster', seed))
    show('Wardroster', ours)
    const brief = await eachSeed(seeds, (seed) => run('wardroster', seed, seconds / HANDICAP))
    show('Wardroster', brief, { 'Limit (s)': seconds / HANDICAP, Result: verdictOn(brief, [highs, cpSat]) })

    const fault = falseBound([...highs, ...cpSat, ...ours, ...brief], bestKnown)
    if (fault) alarm(`on ${ward}, ${fault}`)
    panels.push({ title: ward, bestKnown, runs: [ours, highs, cpSat].map(middleRun) })
  }
  for (const line of METHOD) note(line)
  if (panels.length > 0) draw(panels, seconds)
}

function verdictOn(ours: readonly Result[], peers: readonly (readonly Result[])[]): string {
  if ([ours, ...peers].some((results) => results.length === 0)) return ''
  const [penalty, ...theirs] = [ours, ...peers].map((results) => median(results.map(penaltyOf)))
  return penalty < Infinity && penalty <= Math.min(...theirs) ? 'met' : 'MISSED'
}

function middleRun(results: readonly Result[]): Result | undefined {
  const ranked = results.toSorted((a, b) => penaltyOf(a) - penaltyOf(b) || a.seconds - b.seconds)
  return ranked.at(Math.floor(ranked.length / 2))
}

function draw(panels: readonly Panel[], seconds: number): void {
  const file = join(RESULTS, `peers-${seconds}s.svg`)
  mkdirSync(RESULTS, { recursive: true })
  writeFileSync(file, plotOf(['Wardroster', 'HiGHS', 'CP-SAT'], panels, seconds))
  note(`Penalty against time, for each solver’s median run, is drawn in ${file}.`)
}
