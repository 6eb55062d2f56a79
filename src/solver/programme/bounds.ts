// A least and a most on a count, as rows and as the variables that pay for going beyond them.
import { gcd } from '../../problem/gcd'
import { penaltyFor, unitsBeyond, type Bound, type Bounds, type Side } from '../../problem/limits'
import { PRECISION } from '../compile/counters'
import type { Quantity } from './cell'
import { added, term, times, type IntegerProgramme, type LinearSum } from './integer-programme'

/** A whole number of steps. The total that the bounds speak of is `base + unit * steps`. */
export interface StepCount {
  readonly base: number
  readonly unit: number
  readonly lowest: number
  readonly highest: number
}

/** On one side: `factor * steps - relief <= room`, with the sign of `factor` turned for a least. */
interface Inequality {
  readonly factor: number
  readonly relief: LinearSum
  readonly room: number
  /** The relief can make up any distance to the step. */
  readonly isExact: boolean
}

const TOLERANCE = 1e-9

export function reachOf(parts: readonly Pick<Quantity, 'lowest' | 'highest'>[]): Pick<StepCount, 'lowest' | 'highest'> {
  return {
    lowest: parts.reduce((sum, { lowest }) => sum + lowest, 0),
    highest: parts.reduce((sum, { highest }) => sum + highest, 0),
  }
}

/** The bounds that cost something and that some roster can pass. */
export function boundsAtRisk({ least, most }: Bounds, { base, unit, lowest, highest }: StepCount): Bounds {
  const atRisk = (bound: Bound | undefined, side: Side, steps: number): Bound | undefined =>
    bound && bound.weight !== 0 && unitsBeyond(bound, side, base + unit * steps) > 0 ? bound : undefined
  return { least: atRisk(least, 'least', lowest), most: atRisk(most, 'most', highest) }
}

export function writeBounds(
  programme: IntegerProgramme,
  bounds: Bounds,
  count: StepCount,
  parts: readonly LinearSum[],
): void {
  const steps = added(parts)
  const atRisk = boundsAtRisk(bounds, count)
  const least = atRisk.least && inequalityOf(programme, atRisk.least, 'least', count)
  const most = atRisk.most && inequalityOf(programme, atRisk.most, 'most', count)
  if (least?.isExact && most?.isExact && least.room === -most.room) {
    return programme.require([steps, least.relief, times(-1, most.relief)], '=', most.room)
  }
  if (least) programme.require([times(least.factor, steps), least.relief], '>=', -least.room)
  if (most) programme.require([times(most.factor, steps), times(-1, most.relief)], '<=', most.room)
}

function inequalityOf(programme: IntegerProgramme, bound: Bound, side: Side, count: StepCount): Inequality {
  const { base, unit } = count
  const sign = side === 'most' ? 1 : -1
  const margin = sign * (bound.amount - base)
  const room = Math.floor(margin / unit + TOLERANCE)
  const farthest = (side === 'most' ? count.highest : -count.lowest) - room
  const unitsAt = (beyond: number): number => unitsBeyond(bound, side, base + sign * unit * (room + beyond))
  const { weight, charge, per } = bound
  if (weight === 'must') return { factor: 1, relief: added([]), room, isExact: true }
  if (charge === 'once') {
    const relief = reliefOf(programme, 1, (taken) => weight * taken)
    return { factor: 1, relief: times(farthest, relief), room, isExact: farthest === 1 }
  }
  const isSquared = charge === 'squared'
  if (per === undefined) {
    const relief = reliefOf(programme, farthest, (beyond) => penaltyFor(bound, unitsAt(beyond)), isSquared)
    return { factor: 1, relief, room, isExact: true }
  }
  // A part of a unit is charged whole, so the relief counts units and not steps.
  const relief = reliefOf(programme, unitsAt(farthest), (units) => penaltyFor(bound, units), isSquared)
  const [step, size] = [Math.round(unit * PRECISION), Math.round(per * PRECISION)]
  const common = gcd(step, size)
  return {
    factor: step / common,
    relief: times(size / common, relief),
    room: Math.floor((margin * PRECISION) / common + TOLERANCE),
    isExact: step === size,
  }
}

/**
 * A sum from 0 to `most` that is charged `costAt` its value. No step costs less than the one before, so each price
 * has a variable and the cheap ones fill first. Unless the cost is squared, only the first step can differ.
 */
function reliefOf(
  programme: IntegerProgramme,
  most: number,
  costAt: (taken: number) => number,
  isSquared = false,
): LinearSum {
  const priceOf = (taken: number): number => Number((costAt(taken + 1) - costAt(taken)).toPrecision(12))
  const pieces: LinearSum[] = []
  for (let taken = 0, length = 1; taken < most; taken += length) {
    length = isSquared || (taken === 0 && priceOf(0) !== priceOf(1)) ? 1 : most - taken
    const piece = programme.variable(length)
    programme.charge(term(priceOf(taken), piece))
    pieces.push(term(1, piece))
  }
  return added(pieces)
}
