import { expect, test } from 'vitest'
import { locksOf, on, rowOf, weekOf } from '../testing/editing'
import { enterAbsence } from './absence-edits'
import { cellAt } from './cells'
import { publish } from './publish-edits'
import type { Ward } from './schema'
import { enterOverPlan, enterSpell, isEntered, spellAt, withdrawSpell } from './sickness'
import { obstacleTo } from './swap'

const days = (first: number, last = first) => ({ start: on('ann', first).date, end: on('ann', last).date })

function sick(row: string, first: number, last: number) {
  const ward = weekOf(row, 'LLLLLLL')
  publish(ward, new Date('2027-01-15T09:30:00Z'))
  enterSpell(ward, { nurse: 'ann', dates: days(first, last) })
  return ward
}

function spellOf(ward: Ward, day: number) {
  const spell = spellAt(ward, 'ann', days(day))
  if (!spell) throw new Error('There is no spell.')
  return spell
}

test('a day off becomes a sick day too, so no shift can be swapped onto it', () => {
  const ward = sick('E-E----', 0, 2)
  expect([0, 1].map((day) => cellAt(ward, 'ann', on('ann', day).date))).toEqual([
    { code: 'S', insteadOf: 'E', locked: true },
    { code: 'S', insteadOf: '', locked: true },
  ])
  expect(obstacleTo(ward, { from: 'bea', to: 'ann', dates: [on('ann', 1).date] })).toBe('absent')
})

test('in a period that has no roster yet, only the weekend stands for days off', () => {
  const ward = { ...weekOf('-------', '-------'), cells: {} }
  enterSpell(ward, { nurse: 'ann', dates: days(4, 5) })
  expect([4, 5].map((day) => cellAt(ward, 'ann', on('ann', day).date).insteadOf)).toEqual([undefined, ''])
})

test('leave that was booked by dates is no spell, so a sick call cannot withdraw it', () => {
  const ward = weekOf('EEEEE--', 'LLLLLLL')
  const code = ward.shifts.find(({ kind }) => kind === 'absence')?.code ?? ''
  enterAbsence(ward, { nurse: 'ann', code, dates: days(0, 3) })
  expect(cellAt(ward, 'ann', on('ann', 2).date).insteadOf).toBe('E')
  expect(spellAt(ward, 'ann', days(2))).toBeUndefined()
  const called = { nurse: 'ann', code, dates: days(4) }
  enterSpell(ward, called)
  expect(spellAt(ward, 'ann', days(4), called)).toEqual(called)
})

test('a spell is found from any of its days, through leave and beyond the period', () => {
  const ward = sick('---EAE-', 3, 13)
  expect(spellOf(ward, 5)).toEqual({ nurse: 'ann', code: 'S', dates: days(3, 13) })
  expect(isEntered(ward, spellOf(ward, 5))).toBe(true)
  // Friday and Saturday of a week that is not planned yet.
  expect([11, 12].map((day) => cellAt(ward, 'ann', on('ann', day).date).insteadOf)).toEqual([undefined, ''])
  withdrawSpell(ward, spellOf(ward, 5))
  expect(rowOf(ward, 'ann')).toBe('---EAE-')
  expect(Object.keys(ward.cells.ann).filter((date) => date > ward.period.end)).toEqual([])
})

test.each([
  [0, 5, 'SSSSSS-', days(0, 1), 'SS-Nn--'],
  [0, 5, 'SSSSSS-', days(2, 6), 'NnSSSS-'],
  [0, 5, 'SSSSSS-', days(1, 6), 'NnSSSS-'],
  [0, 3, 'SSSS---', days(0, 0), 'S--Nn--'],
])('nights of two cells come back whole: case %#', (first, last, entered, kept, corrected) => {
  const ward = sick('Nn-Nn--', first, last)
  expect(rowOf(ward, 'ann')).toBe(entered)
  withdrawSpell(ward, spellOf(ward, 0), kept)
  expect(rowOf(ward, 'ann')).toBe(corrected)
})

test('what comes back is locked only where Solve would take it away', () => {
  const ward = sick('EE-----', 0, 1)
  ward.cells.ann[on('ann', 1).date] = { code: 'S', insteadOf: 'L', locked: true }
  withdrawSpell(ward, spellOf(ward, 0))
  expect([rowOf(ward, 'ann'), locksOf(ward, 'ann')]).toEqual(['EL-----', '-#-----'])
})

test('sickness that is typed or pasted remembers the plan too, however often it is entered', () => {
  const ward = sick('EL-Nn-E', 6, 6)
  const entries = [0, 1, 2, 3, 4, 6].map((day) => ({ ...on('ann', day), code: 'S' }))
  enterOverPlan(ward, entries)
  enterOverPlan(ward, entries)
  expect(entries.map(({ date }) => cellAt(ward, 'ann', date).insteadOf)).toEqual(['E', 'L', '', 'N', 'n', 'E'])
})

test('the code that a sick call adds is worth the missed shift, and is not in use in earlier periods', () => {
  const ward = weekOf('EEEEE--')
  ward.plannedPeriods = [{ start: '2027-01-25', end: '2027-01-31' }]
  enterSpell(ward, { nurse: 'ann', dates: days(2) })
  expect(ward.shifts.at(-1)).toMatchObject({ credit: 'rostered', from: '2027-02-01' })
})
