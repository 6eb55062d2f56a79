// What the solver is held to on each ward.
import { SAMPLES } from '../src/samples/catalogue'
import { figure, secondsToReach } from './figures'
import type { Result } from './run'
import { median } from './table'
import type { Published } from './wards'

export const GROUPS = ['small', 'samples', 'medium', 'large'] as const

export interface Goal {
  readonly ward: string
  readonly group: (typeof GROUPS)[number]
  readonly seconds: number
  readonly seeds: number
  /** The highest penalty that will do; any, when absent. */
  readonly penalty?: number
  readonly needsProof?: boolean
  /** The first roster that keeps every must is due in so many seconds. */
  readonly validIn?: number
  readonly megabytes?: number
}

const SEEDS = 3

export function goalsOf(published: readonly Published[]): Goal[] {
  const samples = SAMPLES.map(({ name }): Goal => ({
    ward: name,
    group: 'samples',
    seconds: 30,
    seeds: SEEDS,
    needsProof: true,
  }))
  const place = ({ group }: Goal): number => GROUPS.indexOf(group)
  return [...published.map(goalOf), ...samples].sort((a, b) => place(a) - place(b))
}

function goalOf({ instance: ward, best_known: best, ip_vns_10min, ejection_chain_60min }: Published): Goal {
  const small = { ward, group: 'small', seconds: 30, seeds: SEEDS, penalty: best } as const
  const medium = { ward, group: 'medium', seconds: 60, seeds: SEEDS } as const
  if (ward === 'ORTEC01') return { ...small, seconds: 8, needsProof: true }
  if (ward.startsWith('Ikegami-3Shift')) return { ...small, needsProof: true }
  if (!ward.startsWith('Instance')) return small
  // The penalties of these wards are whole numbers.
  const number = Number(ward.replace('Instance', ''))
  if (number <= 12) return { ...medium, penalty: best + Math.floor(best / 200) }
  if (number <= 19) return { ...medium, penalty: ip_vns_10min ?? best }
  const penalty = ejection_chain_60min === null ? best : ejection_chain_60min - 1
  return { ward, group: 'large', seconds: 600, seeds: 1, penalty, validIn: 60, megabytes: 2048 }
}

export function goalWords({ penalty, needsProof, seconds }: Goal): string {
  return `${[figure(penalty), needsProof ? 'proven' : ''].filter(Boolean).join(' ')} in ${seconds} s`
}

/** When the run reached the goal's penalty, with its proof if it needs one; Infinity if it never did. */
export function secondsToGoal({ penalty = Infinity, needsProof }: Goal, result: Result): number {
  const reached = secondsToReach(result, penalty)
  return needsProof ? Math.max(reached, result.isProven ? result.seconds : Infinity) : reached
}

/** By the median run. `given` is the time that the runs had, which may be too short to tell. */
export function verdictOn(goal: Goal, results: readonly Result[], given: number): string {
  const { validIn = Infinity, megabytes = Infinity } = goal
  const valid = median(results.map((result) => secondsToReach(result, Infinity)))
  if (results.some(({ peakMegabytes }) => peakMegabytes >= megabytes)) return 'MISSED: memory'
  if (valid > validIn && given >= validIn) return 'MISSED: first roster'
  if (median(results.map((result) => secondsToGoal(goal, result))) <= goal.seconds) return 'met'
  return given < goal.seconds ? `not in ${given} s` : 'MISSED'
}
