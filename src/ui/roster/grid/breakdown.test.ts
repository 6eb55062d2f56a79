import { expect, test } from 'vitest'
import { reportOn } from '../../../planning/report'
import type { Violation } from '../../../planning/violations'
import { Random } from '../../../solver/random'
import { randomWard } from '../../../testing/random-ward'
import { sum } from '../../../ward/arithmetic'
import { datesOf } from '../../../ward/calendar'
import { writeRoster } from '../../../ward/cells'
import type { Ward } from '../../../ward/schema'
import { RuleColumns } from './figure-columns'
import { footerRows } from './footer-rows'
import { costOf, totalsOf } from './nurse-totals'

/** With any shifts in its cells, and in every other ward more cover lines than the grid shows at first. */
function rosteredWard(seed: number): Ward {
  const [ward, random] = [randomWard(seed, { rules: 12 }), new Random(seed)]
  const codes = ['', ...ward.shifts.map(({ code }) => code)]
  const row = () => datesOf(ward.period).map(() => codes[random.below(codes.length)])
  writeRoster(ward, Object.fromEntries(ward.nurses.map(({ id }) => [id, row()])))
  if (seed % 2) ward.cover = ward.cover.flatMap((line) => [1, 2, 3].map((copy) => ({ ...line, id: line.id + copy })))
  return ward
}

test('the rows add up to the total, so do the columns, and each row is the sum of its columns', () => {
  let withPairs = 0
  for (let seed = 1; seed <= 100; seed++) {
    const ward = rosteredWard(seed)
    const report = reportOn(ward)
    const { violations, score, coverPenalty, pairPenalty } = report
    const totals = totalsOf(ward, report, violations)
    const footer = footerRows(ward, violations, seed % 3 === 0).filter(({ kind }) => kind !== 'total')
    const columns = new RuleColumns(ward).breakdown(violations)
    const across = (row: readonly Violation[]) => sum(columns.map((column) => costOf(column.violationsIn(row))))
    const down = (kind: string) => sum(footer.filter((row) => row.kind === kind).map((row) => costOf(row.violations)))
    const expectSame = (a: number, b: number) => expect(a, `seed ${seed}`).toBeCloseTo(b, 3)

    for (const row of [...totals, ...footer]) expectSame(across(row.violations), costOf(row.violations))
    for (const row of totals) expectSame(costOf(row.violations), row.penalty)
    expectSame(down('pairs'), pairPenalty)
    expectSame(down('cover'), coverPenalty - pairPenalty)
    expectSame(sum(totals.map(({ penalty }) => penalty)) + down('pairs') + down('cover'), score.penalty)
    expectSame(across(violations), score.penalty)
    if (pairPenalty > 0) withPairs++
  }
  expect(withPairs).toBeGreaterThan(15)
})

test('a ward with no rule between nurses has no row for them', () => {
  const ward = { ...rosteredWard(2), rules: [] }
  expect(footerRows(ward, reportOn(ward).violations, false).map(({ kind }) => kind)).not.toContain('pairs')
})
