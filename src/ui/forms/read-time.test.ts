import { expect, test } from 'vitest'
import { readTime } from './read-time'

test.each([
  ['7.30', '07:30'],
  ['0730', '07:30'],
  ['730', '07:30'],
  ['7h30', '07:30'],
  ['7,5', '07:30'],
  ['19', '19:00'],
  ['7pm', '19:00'],
  ['7:15 P.M.', '19:15'],
  ['12am', '00:00'],
  ['12pm', '12:00'],
  ['24:00', '00:00'],
  ['noon', '12:00'],
])('%s is %s', (typed, value) => {
  expect(readTime(typed)).toMatchObject({ value })
})

test.each(['', '25', '24:01', '7:60', '13pm', '7:3', 'soon'])('“%s” is refused', (typed) => {
  expect(readTime(typed)).toHaveProperty('error')
})

test('an hour that could be in the evening is said to be in the morning', () => {
  expect(readTime('7')).toEqual({ value: '07:00', note: 'Read as 07:00, in the morning.' })
  expect(readTime('07')).toEqual({ value: '07:00' })
})
