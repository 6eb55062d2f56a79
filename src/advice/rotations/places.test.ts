import { expect, test } from 'vitest'
import { setLastDays } from '../../samples/shorthand'
import { twelveHour } from '../../samples/twelve-hour'
import { weeksOf } from '../../testing/weeks'
import { bestPlaces } from './places'

test.each([0, 1])(
  'nurse %i, who ends last month with three shifts, gets the week that begins with days off',
  (tired) => {
    const ward = twelveHour()
    const nurses = ward.nurses.slice(0, 2).map(({ id }) => id)
    setLastDays(ward, nurses[tired], '-DDD')
    expect(bestPlaces(ward, weeksOf('DDN--DD --NN---'), nurses)).toEqual([
      { nurse: nurses[1 - tired], week: 0 },
      { nurse: nurses[tired], week: 1 },
    ])
  },
)

test('with more nurses than weeks, everyone gets a place and the weeks are shared evenly', () => {
  const ward = twelveHour()
  const places = bestPlaces(
    ward,
    weeksOf('DDN--DD --NN--- -------'),
    ward.nurses.slice(0, 7).map(({ id }) => id),
  )
  expect(new Set(places.map(({ nurse }) => nurse)).size).toBe(7)
  expect([0, 1, 2].map((week) => places.filter((place) => place.week === week).length).sort((a, b) => a - b)).toEqual([
    2, 2, 3,
  ])
})
