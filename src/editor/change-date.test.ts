import { expect, test } from 'vitest'
import { demo } from '../samples/demo'
import { on, weekOf } from '../testing/editing'
import { testEditor } from '../testing/editor'
import { daysFrom } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { hasPast } from '../ward/past'
import type { Ward } from '../ward/schema'
import { changeDate } from './change-date'
import { stepPeriod } from './periods'

function withEarlierDays(days: number, code: string): Ward {
  const ward = weekOf()
  for (const day of daysFrom(-days, -1)) changeCell(ward, on('ann', day), { code })
  return ward
}

test('a week entered to start a ward is no past, nor is leave alone', () => {
  expect([demo(), withEarlierDays(7, 'E'), withEarlierDays(20, 'A')].map(hasPast)).toEqual([false, false, false])
  expect(hasPast(withEarlierDays(8, 'E'))).toBe(true)
})

test('edits apply from the open period once one was planned before it, and a chosen date ends with the period', () => {
  const editor = testEditor(weekOf('EEE--EE', '---LL--'))
  const date = editor.extension(changeDate)
  expect(date.state).toEqual({ hasPast: false, from: undefined, shown: '2027-02-01' })
  date.choose('2027-02-03')
  expect(date.state).toEqual({ hasPast: false, from: '2027-02-03', shown: '2027-02-03' })
  stepPeriod(editor, 1)
  expect(date.state.from).toBe('2027-02-08')
  date.choose(undefined)
  editor.document.edit('the name', (ward) => void (ward.name = 'East'))
  expect(date.state).toEqual({ hasPast: true, from: undefined, shown: '2027-02-08' })
  stepPeriod(editor, 1)
  expect(date.state.from).toBe('2027-02-15')
})
