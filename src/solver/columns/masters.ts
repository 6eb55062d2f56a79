// The two kinds of master.
import type { Model } from '../compile/model'
import type { ProverContext } from './context'
import { Duals } from './duals'
import { FlowMix } from './flow-mix'
import { lineOfCounter, lineOfCover, type PricedLine } from './lines'
import { Master } from './master'
import type { Common } from './mix'
import { RowMix } from './row-mix'
import { Ways } from './ways'

/** The work of pricing a whole row with its counters grows with the square of its days. */
const LONGEST_ROWS = 62
/** In the ward's steepest costs, the highest price of a must. Any prices give a true bound. */
const DEAREST = 30
/** For each round, so that sweeps take about as long as looking among all rows. */
const SWEEPS = { rows: 20, flows: 6 }

export function suitsRows({ days }: Model): boolean {
  return days <= LONGEST_ROWS
}

export function masterOfRows(model: Model, context: ProverContext): Master<RowMix> {
  const common = commonOf(model.cover.lines.map(lineOfCover), context)
  const mixes = model.nurses.map((nurse, at) => new RowMix(nurse, model.cover.feeds[at], common))
  return new Master(model, mixes, common, SWEEPS.rows, context)
}

export function masterOfFlows(model: Model, context: ProverContext): Master<FlowMix> {
  const lines = model.cover.lines.map(lineOfCover)
  const firstLines = model.nurses.map(({ counters }) => lines.push(...counters.map(lineOfCounter)) - counters.length)
  const common = commonOf(lines, context)
  const ways = new Ways(model.nurses)
  const mixes = model.nurses.map((nurse, at) => new FlowMix(nurse, model.cover.feeds[at], common, firstLines[at], ways))
  return new Master(model, mixes, common, SWEEPS.flows, context)
}

function commonOf(lines: readonly PricedLine[], { goal, tuning }: ProverContext): Common {
  return { duals: new Duals(lines, DEAREST * tuning.steepest), ceiling: goal.ceiling, pull: 0 }
}
