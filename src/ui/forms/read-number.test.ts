import { expect, test } from 'vitest'
import { numberText, readNumber } from './read-number'

test.each([
  ['7,5', 7.5],
  [' 7.5 ', 7.5],
  ['.5', 0.5],
  ['３６', 36],
  ['7.30', 7.3],
])('%s is the number %d', (typed, value) => {
  expect(readNumber(typed)).toEqual({ value })
})

test.each(['7:30', '7h30', '7 h 30 min', '7,5', '7.5 hours'])('%s is seven and a half hours', (typed) => {
  expect(readNumber(typed, { hours: true })).toEqual({ value: 7.5 })
})

test('it says what it understood where there are two readings', () => {
  expect(readNumber('7.30', { hours: true })).toEqual({ value: 7.5, note: 'Read as 7 h 30 min.' })
  expect(readNumber('37.50', { hours: true })).toEqual({ value: 37.5, note: 'Read as 37 h 30 min.' })
  expect(readNumber('7,25', { hours: true })).toEqual({ value: 7.25, note: 'Read as 7 h 15 min.' })
  expect(readNumber('1,000')).toEqual({ value: 1000, note: 'Read as 1000.' })
})

test('it refuses in words', () => {
  expect(readNumber('')).toEqual({ error: 'Type a number.' })
  expect(readNumber('', { optional: true })).toEqual({ value: undefined })
  expect(readNumber('1e3')).toEqual({ error: 'Type a number, such as 7.5.' })
  expect(readNumber('7:75', { hours: true })).toEqual({ error: 'Type a number, such as 7.5 or 7:30.' })
  expect(readNumber('2,5', { whole: true })).toEqual({ error: 'Type a whole number.' })
  expect(readNumber('-1')).toEqual({ error: 'It cannot be less than 0.' })
  expect(readNumber('169', { max: 168 })).toEqual({ error: 'It cannot be more than 168.' })
})

test('every number of minutes reads back as it is shown', () => {
  for (let minutes = 0; minutes <= 600; minutes++) {
    const reading = readNumber(numberText(minutes / 60, true), { hours: true })
    expect('value' in reading ? reading.value : reading.error).toBeCloseTo(minutes / 60)
  }
})

test.each(['۳۷٫۵', '٣٧.٥', '๓๗.๕'])('%s is typed in other digits', (typed) => {
  expect(readNumber(typed)).toEqual({ value: 37.5 })
})

test.each([
  ['-7:30', -7.5],
  ['−0:20', -1 / 3],
  ['+ 2h30', 2.5],
])('a balance may be typed as %s, and reads back from its field', (typed, value) => {
  const scale = { hours: true, min: -100 }
  expect(readNumber(typed, scale)).toEqual({ value })
  expect(readNumber(numberText(value, true), scale)).toEqual({ value })
})
