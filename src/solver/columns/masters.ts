// The two kinds of master.
import type { Model } from '../compile/model'
import { Duals } from './duals'
import { FlowMix } from './flow-mix'
import { lineOfCounter, lineOfCover, type Line } from './lines'
import { Master } from './master'
import type { Common } from './mix'
import { RowMix } from './row-mix'
import type { Setting } from './setting'
import { Ways } from './ways'

/** The work of pricing a whole row with its counters grows with the square of its days. */
const LONGEST_ROWS = 62
/** In the ward's heaviest weights, the highest price of a must. Any prices give a true bound. */
const DEAREST = 30
/** For each round, so that sweeps take about as long as looking among all rows. */
const SWEEPS = { rows: 20, flows: 6 }

export function suitsRows({ days }: Model): boolean {
  return days <= LONGEST_ROWS
}

export function masterOfRows(model: Model, setting: Setting): Master<RowMix> {
  const common = commonOf(model.cover.lines.map(lineOfCover), setting)
  const mixes = model.nurses.map((nurse, at) => new RowMix(nurse, model.cover.feeds[at], common))
  return new Master(model, mixes, common, SWEEPS.rows, setting)
}

export function masterOfFlows(model: Model, setting: Setting): Master<FlowMix> {
  const lines = model.cover.lines.map(lineOfCover)
  const firstLines = model.nurses.map(({ counters }) => lines.push(...counters.map(lineOfCounter)) - counters.length)
  const common = commonOf(lines, setting)
  const ways = new Ways(model.nurses)
  const mixes = model.nurses.map((nurse, at) => new FlowMix(nurse, model.cover.feeds[at], common, firstLines[at], ways))
  return new Master(model, mixes, common, SWEEPS.flows, setting)
}

function commonOf(lines: readonly Line[], { goal, tuning }: Setting): Common {
  return { duals: new Duals(lines, DEAREST * tuning.heaviest), ceiling: goal.ceiling, pull: 0 }
}
