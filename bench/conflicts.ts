// How long it takes to be told why, on samples that are made impossible in the ways that months go wrong.
import { produce } from 'immer'
import { explain } from '../src/advice/conflicts/explain'
import { createAdviceContext } from '../src/advice/context'
import { warningsOf } from '../src/advice/warnings/warnings'
import { whyNot } from '../src/advice/why-not/why-not'
import { planOf } from '../src/planning/plan'
import { count } from '../src/rules/kinds/count'
import { newRule } from '../src/rules/rule'
import { finished } from '../src/slicing/finished'
import { solveOnce } from '../src/solver/solve-once'
import { addDays } from '../src/ward/calendar'
import { cellAt, changeCell, writeRoster } from '../src/ward/cells'
import { FREE, NIGHT } from '../src/ward/days'
import type { Ward } from '../src/ward/schema'
import type { Options } from './options'
import { solveWithHighs } from './solvers/highs'
import { table } from './table'
import { loadWard } from './wards'

const context = createAdviceContext()
const DAY = 17
const EDITS = 11
const PEER_SECONDS = 5

const TROUBLES: Readonly<Record<string, (ward: Ward) => void>> = {
  'A night locked before a day shift'(ward) {
    const [night, day] = [true, undefined].map((is) => ward.shifts.find((shift) => shift.night === is)?.code)
    for (const [after, code] of [night, day].entries()) {
      changeCell(
        ward,
        { nurse: ward.nurses[1].id, date: addDays(ward.period.start, DAY + after) },
        { code, locked: true },
      )
    }
  },
  'Too many promised one day off'(ward) {
    for (const { id } of ward.nurses.slice(0, Math.ceil(0.6 * ward.nurses.length))) {
      const requests = [{ wants: 'this' as const, days: [FREE], weight: 'must' as const }]
      const cell = { nurse: id, date: addDays(ward.period.start, DAY) }
      if (!cellAt(ward, id, cell.date).locked) changeCell(ward, cell, { requests })
    }
  },
  'Too few nights allowed'(ward) {
    const rule = newRule(
      count,
      { range: { most: ward.nurses.length > 20 ? 3 : 1 }, of: [NIGHT], span: 'period', charge: 'each' },
      'must',
    )
    ward.rules.push({ ...rule, id: 'few-nights' })
  },
}

function timed<Result>(work: () => Result): [Result, string] {
  const began = performance.now()
  const result = work()
  return [result, ((performance.now() - began) / 1000).toFixed(1)]
}

/** The median of a run of edits. Each is planned afresh, as in the worker. */
function warningSeconds(ward: Ward): string {
  const times = Array.from({ length: EDITS }, () => {
    const copy = structuredClone(ward)
    const began = performance.now()
    warningsOf(copy)
    return performance.now() - began
  })
  return (times.sort((a, b) => a - b)[EDITS >> 1] / 1000).toFixed(3)
}

/** Where the cover is only preferred, it is made required, or nothing between nurses could clash. */
function withRequiredCover(ward: Ward): Ward {
  return produce(ward, ({ cover }) => {
    for (const { weights, group } of cover) if (group === undefined) weights.under = 'must'
  })
}

export async function benchConflicts({ wards = ['demo', 'tokyo-three-shift'] }: Options): Promise<void> {
  const print = table('Saying why, in seconds', {
    Ward: 18,
    Question: 34,
    Seconds: 0,
    Answer: 34,
    'HiGHS, with no reason': 0,
  })
  for (const name of wards) {
    const ward = await loadWard(name)
    print(name, 'Warnings', warningSeconds(ward), `warnings: ${warningsOf(ward).length}`)
    for (const [trouble, plant] of Object.entries(TROUBLES)) {
      const troubled = produce(withRequiredCover(ward), plant)
      const [{ possible, conflicts }, seconds] = timed(() => finished(explain(troubled, context)))
      const sizes = conflicts.map(
        ({ clauses, isSmallest }) => `${clauses.length}${isSmallest ? '' : ' (not smallest)'}`,
      )
      const answer = possible === false ? `clauses: ${sizes.join(', ')}` : `possible: ${possible}`
      const peer = await solveWithHighs(troubled, { solver: 'highs', ward: name, seed: 1, seconds: PEER_SECONDS })
      print(name, trouble, seconds, answer, peer.seconds < PEER_SECONDS ? peer.seconds.toFixed(1) : 'no answer')
    }
    const { problem, roster, periodIndex } = planOf(ward)
    const best = finished(solveOnce(problem, roster, { clock: context.clock, seed: 1, ms: 8000 })).roster
    const solved = produce(ward, (draft) => writeRoster(draft, periodIndex.toCodes(best)))
    for (const { id } of ward.nurses.slice(0, 3)) {
      const date =
        periodIndex.dates
          .slice(DAY / 2)
          .find((day) => cellAt(solved, id, day).code && !cellAt(solved, id, day).locked) ?? ward.period.end
      const [answer, seconds] = timed(() =>
        finished(whyNot(solved, { nurse: id, date, wants: 'this', days: [FREE] }, context)),
      )
      const cost =
        answer.verdict === 'possible' ? `, penalty ${answer.penaltyChange}, ${answer.changes.length} cells` : ''
      print(name, `Why not a day off for ${id}?`, seconds, answer.verdict + cost)
    }
  }
}
