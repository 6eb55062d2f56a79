import { produce } from 'immer'
import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { compareScores } from '../problem/score'
import { count } from '../rules/kinds/count'
import { newRule } from '../rules/rule'
import { demo } from '../samples/demo'
import { wardWith } from '../testing/one-nurse'
import { randomWard } from '../testing/random-ward'
import { smallWard } from '../testing/small-ward'
import { changeCell, readRoster, writeRoster } from '../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import type { Improvement, LowerBound } from './protocol'
import { createProving } from './proving'
import { createSolver } from './solver'

test('an edit during a solve is taken in, and each roster comes with the report that the plain scorer gives', async () => {
  const solver = createSolver()
  const wards = [demo()]
  const found: Improvement[] = []
  const outcome = await solver.solve({ ward: wards[0], revision: 0 }, { seed: 1 }, (improvement) => {
    found.push(improvement)
    if (improvement.revision === 1) return solver.stop()
    wards[1] = produce(wards[0], (ward) => {
      writeRoster(ward, improvement.roster)
      changeCell(ward, { nurse: 'bram', date: '2027-02-10' }, { code: 'N', locked: true })
    })
    solver.update({ ward: wards[1], revision: 1 })
  })

  expect(outcome).toMatchObject({ reason: 'stopped', revision: 1 })
  expect(found.map(({ revision }) => revision).slice(0, 2)).toEqual([0, 1])
  expect(found[1].roster.bram[9]).toBe('N')
  for (const { revision, roster, report } of found) {
    expect(report).toEqual(reportOn(produce(wards[revision], (ward) => writeRoster(ward, roster))))
    expect(compareScores(report.score, reportOn(wards[revision]).score)).toBeLessThan(0)
  }
})

test.each([1, 2, 3, 4])('a solve of random ward %i ends by itself', async (seed) => {
  const { reason } = await createSolver().solve({ ward: randomWard(seed), revision: 0 }, { seed }, () => undefined)
  expect(['settled', 'proven']).toContain(reason)
})

test('a shift that is locked after a nurse’s last day stays, and no roster with it is called the best', async () => {
  const ward = smallWard({ Ann: '--E', Bea: '---' }, 'L')
  ward.nurses[0].leaves = '2027-02-02'
  changeCell(ward, { nurse: 'ann', date: '2027-02-03' }, { locked: true })
  const found: Improvement[] = []
  const { reason } = await createSolver().solve({ ward, revision: 0 }, { seed: 1 }, (one) => void found.push(one))
  expect([reason, found.at(-1)?.roster.ann[2], found.at(-1)?.report.hard]).toEqual(['settled', 'E', 1])
})

test('a ward with no nurses has nothing to solve', async () => {
  const ward = { ...demo(), nurses: [], cells: {} }
  const found: Improvement[] = []
  await createSolver().solve({ ward, revision: 0 }, { seed: 1 }, (improvement) => void found.push(improvement))
  expect(found).toEqual([])
})

test('a solve of some nurses and days changes nothing else, and claims no proof', async () => {
  const ward = demo()
  const only = { nurses: ['bram', 'eva', 'noor'], dates: { start: '2027-02-08', end: '2027-02-14' } }
  let roster = readRoster(ward)
  const solver = createSolver()
  const outcome = await solver.solve({ ward, revision: 0 }, { seed: 1, only }, (found) => {
    roster = found.roster
    solver.stop()
  })
  const changed = Object.entries(readRoster(ward)).flatMap(([nurse, codes]) =>
    codes.flatMap((code, day) => (code === roster[nurse][day] ? [] : [{ nurse, day }])),
  )
  expect(changed).not.toEqual([])
  expect(changed.filter(({ nurse }) => !only.nurses.includes(nurse))).toEqual([])
  expect(changed.filter(({ day }) => day < 7 || day > 13)).toEqual([])
  expect(outcome).toMatchObject({ reason: 'stopped', bound: null })
})

/** Three nights are needed, and the only nurse would rather have no more than one: two too many, at 10 each. */
function tooManyNights() {
  const rule = newRule(count, { range: { most: 1 }, of: ['N'], span: 'period', charge: 'each' }, 10)
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1 }))
  return wardWith([rule], '???', {
    ward: { cover: [{ id: 'N', counts: { shifts: ['N'] }, weekdays, weights: USUAL_COVER_WEIGHTS }] },
  })
}

const failing = () => ({ ...createProving(), prove: () => Promise.reject(new Error('Out of memory')) })

test.each([
  ['in one thread', {}],
  ['with a second prover', { startProving: createProving }],
  ['when the second prover fails', { startProving: failing }],
])('a penalty above 0 is proven %s', async (_, setup) => {
  const solver = createSolver(setup)
  const bounds: LowerBound[] = []
  const outcome = await solver.solve(
    { ward: tooManyNights(), revision: 3 },
    { seed: 1 },
    () => undefined,
    (bound) => bounds.push(bound),
  )
  expect(outcome).toMatchObject({ reason: 'proven', bound: 20 })
  expect(bounds.at(-1)).toEqual({ revision: 3, bound: 20 })
})

test('the search alone claims nothing', async () => {
  const solver = createSolver({ searchesAlone: true })
  const found: Improvement[] = []
  const outcome = await solver.solve({ ward: tooManyNights(), revision: 0 }, { seed: 1 }, (one) => void found.push(one))
  expect(outcome).toMatchObject({ reason: 'settled', bound: null })
  expect(found.at(-1)?.report.score).toEqual({ broken: 0, unfilled: 0, penalty: 20 })
})
