// The whole solver on two threads, against each ward's goal.
import { falseBound, figure, secondsToReach, summaryOf } from './figures'
import { goalsOf, goalWords, secondsToGoal, verdictOn, type Goal } from './goals'
import type { Options } from './options'
import { eachSeed, resultOf } from './run'
import { alarm, median, namedTable, note, seedWords } from './table'
import { atHand, bestKnownOf, published, shortName } from './wards'

const COLUMNS = {
  Ward: 24,
  'Best known': 0,
  Target: 18,
  Penalty: 0,
  'Each seed': 20,
  Bound: 6,
  Proven: 0,
  'Valid (s)': 0,
  'Target (s)': 0,
  'Best or proof (s)': 0,
  'Peak MB': 0,
  Result: 12,
}

export async function benchTargets(options: Options): Promise<void> {
  const print = namedTable(titleOf(options), COLUMNS)
  for (const goal of goalsAsked(options)) {
    const { ward } = goal
    const { seeds = goal.seeds, seconds = goal.seconds } = options
    const stopAt = options.early && !goal.needsProof ? goal.penalty : undefined
    const run = { solver: 'wardroster', ward, seconds, stopAt } as const
    const results = await eachSeed(seeds, (seed) => resultOf({ ...run, seed }, options))
    const bestKnown = bestKnownOf(ward)
    const head = { Ward: ward, 'Best known': figure(bestKnown), Target: goalWords(goal) }
    if (results.length === 0) {
      print({ ...head, Result: 'no result' })
      continue
    }
    const fault = falseBound(results, bestKnown)
    if (fault) alarm(`on ${ward}, ${fault}`)
    print({
      ...head,
      ...summaryOf(results),
      'Valid (s)': figure(median(results.map((result) => secondsToReach(result, Infinity))), 1),
      'Target (s)': figure(median(results.map((result) => secondsToGoal(goal, result))), 1),
      Result: fault ? 'FALSE BOUND' : verdictOn(goal, results, seconds),
    })
    if (goal.validIn) note(`A large ward also needs a valid roster in ${goal.validIn} s, under ${goal.megabytes} MB.`)
  }
}

function goalsAsked({ wards, group }: Options): Goal[] {
  const goals = goalsOf(published()).filter((goal) => group?.includes(goal.group) ?? true)
  if (published().length === 0) note('Without the public files under WARDROSTER_DATA, only the samples have targets.')
  return atHand(wards ?? goals.map(({ ward }) => ward)).flatMap((name) => {
    const goal = goals.find(({ ward }) => ward === shortName(name))
    if (!goal) note(`Skipped, as it has no target in these groups: ${name}.`)
    return goal ?? []
  })
}

function titleOf({ seeds, seconds, early }: Options): string {
  return [
    `Targets: two threads, ${seeds ? seedWords(seeds) : 'medians of seeds 1 to 3 (seed 1 for a large ward)'}`,
    ...(seconds ? [`${seconds} s a run`] : []),
    ...(early ? ['each run ENDS AS SOON AS ITS TARGET IS MET'] : []),
    '* is proven',
  ].join('; ')
}
