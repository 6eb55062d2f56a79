import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { reportOn } from '../planning/report'
import { writeRow } from '../testing/one-nurse'
import { solved } from '../testing/solved'
import { leaveGoals } from './leave-goals'

/** What Rekha, who asks for no leave, gets for a row that begins on this day of April, counted from 0. */
function rekha(row: string, firstDay: number) {
  const ward = leaveGoals()
  writeRow(ward, 'rekha', row, firstDay)
  const { nurses, violations } = reportOn(ward)
  const musts = violations.filter(({ nurse, hard }) => nurse === 'rekha' && hard).map(({ message }) => say(message))
  return { penalty: nurses.find(({ id }) => id === 'rekha')?.penalty, musts }
}

test('each of the 22 days of leave costs 1 while it is refused', () => {
  expect(reportOn(leaveGoals()).score.penalty).toBe(22)
})

test('all the leave can be granted', () => {
  const { codes, report } = solved(leaveGoals(), 2000)
  expect(report.score).toEqual({ broken: 0, unfilled: 0, penalty: 0 })
  expect(Object.values(codes).flatMap((row) => row.filter((code) => code === 'AL'))).toHaveLength(22)
})

test('a ninth night costs 2', () => {
  expect(rekha('NNNN-NNNN', 0)).toEqual({ penalty: 0, musts: [] })
  expect(rekha('NNNN-NNNNN', 0)).toEqual({ penalty: 2, musts: [] })
})

test('after nine nights in March, the eighth in April costs 2', () => {
  const march = 'NNNN-NNNNN'.padEnd(31, '-')
  expect(rekha(`${march}NNNN-NNN`, -31).penalty).toBe(0)
  expect(rekha(`${march}NNNN-NNNN`, -31).penalty).toBe(2)
})

test('the month cannot end with a night before leave on 1 May', () => {
  expect(rekha('NN-', 28).musts).toEqual([])
  expect(rekha('NNA', 28).musts).toEqual([expect.stringContaining('followed by Annual leave')])
})
