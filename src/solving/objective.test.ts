import { produce } from 'immer'
import { beforeAll, expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { count } from '../rules/kinds/count'
import { runLength } from '../rules/kinds/run-length'
import { newRule, numbered } from '../rules/rule'
import { demo } from '../samples/demo'
import { on, rowOf, weekOf } from '../testing/editing'
import { solved } from '../testing/solved'
import { cellAt, changeCell, writeRoster } from '../ward/cells'
import { addCoverLine } from '../ward/cover-edits'
import { enterCodes } from '../ward/edits'
import { publish } from '../ward/publish-edits'
import { changesFrom, publishedOf } from '../ward/published'
import type { Ward } from '../ward/schema'
import type { LowerBound, SolveScope } from './protocol'
import { createProving } from './proving'
import { createSolver, type SolverSetup } from './solver'

const AT = new Date('2027-01-15T09:30:00Z')

/** `isEnough` stops the solve at a roster. */
async function solve(from: Ward, scope: SolveScope = {}, setup?: SolverSetup, isEnough?: (ward: Ward) => boolean) {
  const solver = createSolver(setup)
  const bounds: LowerBound[] = []
  let ward = from
  const outcome = await solver.solve(
    { ward, revision: 0 },
    { seed: 1, ...scope },
    ({ roster, report }) => {
      ward = produce(from, (draft) => writeRoster(draft, roster))
      expect(report).toEqual(reportOn(ward))
      if (isEnough?.(ward)) solver.stop()
    },
    (bound) => bounds.push(bound),
  )
  return { ward, outcome, bounds, rows: [rowOf(ward, 'ann'), rowOf(ward, 'bea')] }
}

function changesOf(ward: Ward) {
  const published = publishedOf(ward)
  return published ? changesFrom(ward, published) : []
}

/** One Early a day, all published for Ann, at 10 for each that a nurse has over three: 40, where 10 is possible. */
function lopsided() {
  const ward = weekOf('EEEEEEE')
  ward.shifts = ward.shifts.filter(({ code }) => code === 'E' || code === 'A')
  addCoverLine(ward, { shifts: ['E'] }, { least: 1, most: 1 })
  ward.rules = numbered([newRule(count, { range: { most: 3 }, of: ['E'], span: 'period', charge: 'each' }, 10)])
  publish(ward, AT)
  return ward
}

function absentOn(...days: number[]) {
  const ward = lopsided()
  enterCodes(
    ward,
    days.map((day) => ({ ...on('ann', day), code: 'A' })),
  )
  return ward
}

test.each([
  ['in one thread', {}],
  ['with a second prover', { startProving: createProving }],
])('%s, a gap is filled and no more, and nothing is claimed of the penalty', async (_, setup) => {
  const { rows, outcome, bounds } = await solve(absentOn(2), {}, setup)
  expect(rows).toEqual(['EEAEEEE', '--E----'])
  expect([outcome.reason, outcome.bound, bounds]).toEqual(['settled', null, []])
})

test('one more change is made to spare a heavy preference, but not a light one', async () => {
  const withRunsAt = (weight: number) => {
    const ward = absentOn(2)
    ward.rules = numbered([newRule(runLength, { of: ['E'], range: { least: 2 } }, weight, { who: { nurse: 'bea' } })])
    return ward
  }
  expect((await solve(withRunsAt(10))).rows[1]).toBe('--E----')
  expect((await solve(withRunsAt(1000))).rows[1]).toMatch(/^-+EE-+$/)
})

test('leave that was published stays, though the solver granted it and a shift is left open', async () => {
  const ward = lopsided()
  changeCell(ward, on('bea', 2), { code: 'A', requests: [{ wants: 'this', days: ['A'], weight: 20 }] })
  publish(ward, AT)
  enterCodes(ward, [{ ...on('ann', 2), code: 'A' }])
  expect((await solve(ward)).rows[1]).toBe('--A----')
})

test('a free solve lowers the penalty and proves it, and the next solve goes back to what was published', async () => {
  const { ward, outcome } = await solve(lopsided(), { freely: true })
  expect(outcome).toMatchObject({ reason: 'proven', bound: 10 })
  expect((await solve(ward)).rows).toEqual(['EEEEEEE', '-------'])
})

test('a gap on a past day stays open, and one today is filled', async () => {
  expect((await solve(absentOn(1, 3), { today: '2027-02-04' })).rows).toEqual(['EAEAEEE', '---E---'])
})

test('a free solve leaves past days alone too, and so claims nothing', async () => {
  const { rows, outcome } = await solve(lopsided(), { today: '2027-02-06', freely: true })
  expect([rows, outcome.reason, outcome.bound]).toEqual([['EEEEE--', '-----EE'], 'settled', null])
})

test('a period that is wholly past is not touched', async () => {
  const { rows, outcome } = await solve(absentOn(2), { today: '2027-03-01' })
  expect([rows, outcome.moves]).toEqual([['EEAEEEE', '-------'], 0])
})

test('days that were never published are solved for their penalty', async () => {
  const { rows } = await solve({ ...lopsided(), period: { start: '2027-02-04', end: '2027-02-10' } })
  expect(rows).toEqual(['EEEE---', '----EEE'])
})

let month: Ward

beforeAll(() => {
  const { codes } = solved(demo(), 300)
  month = produce(demo(), (draft) => {
    writeRoster(draft, codes)
    publish(draft, AT)
  })
}, 60_000)

test('a published month of the demo is left as it is, without a move being tried', async () => {
  expect(reportOn(month).hard).toBe(0)
  const { ward, outcome } = await solve(month)
  expect(ward).toBe(month)
  expect(outcome).toMatchObject({ reason: 'settled', bound: null, moves: 0 })
})

test('after an absence in it, few cells change and none in the past', { timeout: 60_000 }, async () => {
  const date = '2027-02-16'
  const sick = month.nurses.filter(({ id }) => cellAt(month, id, date).code === 'L')[0].id
  const from = produce(month, (draft) => enterCodes(draft, [{ nurse: sick, date, code: 'AL' }]))
  const isRepaired = (ward: Ward) => reportOn(ward).hard === 0 && changesOf(ward).length <= 6
  const { ward } = await solve(from, { today: date }, {}, isRepaired)
  expect(isRepaired(ward)).toBe(true)
  expect(changesOf(ward).filter((change) => change.date < date)).toEqual([])
})

test('a shift on a day off the staff is cleared, though all else is as published', async () => {
  const ward = weekOf('E------')
  ward.nurses[0].leaves = '2027-02-03'
  publish(ward, AT)
  changeCell(ward, { nurse: 'ann', date: '2027-02-05' }, { code: 'E' })
  expect((await solve(ward)).rows[0]).toBe('E------')
})
