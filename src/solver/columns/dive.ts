// Turns the master's mixes into a roster. A pull towards the shares already held grows until each nurse is left with
// one row, while the prices go on steering the others around them.
import type { Roster } from '../../problem/values'
import type { Random } from '../random'
import type { CostedRoster } from './goal'
import type { Master } from './master'

/** Pulls are in stiffnesses. A dive begins with the `first`, which grows by the part `growth` a round. */
interface Pace {
  readonly first: number
  readonly growth: number
}

const WHOLE: Pace = { first: 0.02, growth: 0.1 }
const PART: Pace = { first: 0.05, growth: 0.2 }
/** Before the pull, so many rounds of a push that fades spread the mixes out. Biases then break their symmetry. */
const SPREAD = { rounds: 6, push: 0.25, bias: 0.2 }
/** What a pull this strong leaves in parts is held so by heavy weights, and the stiffness must grow with it. */
const STRONG_PULL = 1.5
/** From this pull on, rows that are whole but do not fit together are let go a little, for so many rounds in all. */
const STUCK = { pull: 0.3, easing: 1.05, rounds: 50 }
/** A part is about so many days for at most so many nurses, or all days for about so many. */
const PARTS = { days: 15, nursesOnDays: 50, nurses: 10 }

/** From where the mixes stand. `haste` adds to the pull's growth. */
export function diveWhole(master: Master, haste: number): Generator<void, CostedRoster> {
  return dive(master, { ...WHOLE, growth: haste + WHOLE.growth * around(master.context.random, 2) })
}

/** Holds most of a roster, and dives on a stretch of days or on a few nurses. */
export function* divePart(master: Master, roster: Roster): Generator<void, CostedRoster> {
  const { mixes, model, context } = master
  const { days, values } = model
  const { random } = context
  const isByDays = random.fraction() < 0.5
  const length = isByDays ? Math.min(days, Math.round(PARTS.days * around(random, 1.5))) : days
  const from = Math.max(0, Math.min(days - length, random.below(days) - (length >> 1)))
  const count = isByDays ? PARTS.nursesOnDays : Math.round(PARTS.nurses * around(random, 1.7))
  const hold = (times: number): void => {
    for (const [nurse, mix] of mixes.entries()) {
      for (const [day, value] of roster[nurse].entries()) {
        if (day < from || day >= from + length) mix.fix(day * values + value, times)
      }
    }
  }
  yield* master.load(roster)
  master.active = random.shuffled(mixes).slice(0, count)
  hold(1)
  const found = yield* dive(master, PART)
  hold(-1)
  master.active = mixes
  return found
}

function* dive(master: Master, { first, growth }: Pace): Generator<void, CostedRoster> {
  const { common, context } = master
  const stiffness = master.usualStiffness * around(context.random, 3)
  common.duals.setStiffness(stiffness)
  yield* spread(master)
  let best: CostedRoster = { roster: [], cost: Infinity }
  for (let pull = first, overtime = 0; overtime < STUCK.rounds;) {
    common.pull = pull * stiffness
    common.duals.setStiffness(stiffness * Math.max(1, pull / STRONG_PULL))
    yield* master.round()
    const found = master.rounded()
    if (found.cost < best.cost) best = found
    const { blur } = master
    const { residual } = common.duals
    if (blur < 0.01 && residual < 0.05) break
    const isStuck = pull > STUCK.pull && blur < residual
    if (isStuck || common.pull > context.tuning.heaviest) overtime++
    pull = isStuck ? pull / STUCK.easing : pull * (1 + growth)
  }
  common.pull = 0
  return best
}

function* spread(master: Master): Generator<void> {
  const { common, context } = master
  const { random } = context
  const most = SPREAD.bias * around(random, 3)
  for (const { bias } of master.active) {
    for (let cell = 0; cell < bias.length; cell++) bias[cell] = most * random.fraction()
  }
  const [push, rounds] = [SPREAD.push * around(random, 3), SPREAD.rounds * around(random, 2)]
  for (let round = 0; round < rounds; round++) {
    common.pull = -push * common.duals.stiffness * (1 - round / rounds)
    yield* master.round()
  }
}

/** A factor up to this many times above or below 1. No one setting suits all wards, so each dive draws its own. */
function around(random: Random, times: number): number {
  return times ** (2 * random.fraction() - 1)
}
