import { expect, test } from 'vitest'
import { namesOf, publicHolidays, type Place } from './data'

const datesIn = (place: Place, year = 2027): string =>
  publicHolidays(place, year, 'en')
    .map(({ date }) => date.slice(5))
    .join(' ')

// Easter is on 28 March 2027. Christmas is on a Saturday, so in Britain Monday and Tuesday stand in for its two days.
test.each<[Place, string]>([
  [{ country: 'GB', state: 'ENG' }, '01-01 03-26 03-29 05-03 05-31 08-30 12-25 12-26 12-27 12-28'],
  [{ country: 'GB', state: 'SCT' }, '01-01 01-02 01-04 03-26 05-03 05-31 08-02 11-30 12-25 12-26 12-27 12-28'],
  [{ country: 'DE', state: 'BY' }, '01-01 01-06 03-26 03-29 05-01 05-06 05-17 05-27 10-03 11-01 12-25 12-26'],
  [{ country: 'NL' }, '01-01 03-28 03-29 04-27 05-06 05-16 05-17 12-25 12-26'],
  // The equinox is on Sunday 21 March, so the Monday is free too.
  [
    { country: 'JP' },
    '01-01 01-11 02-11 02-23 03-21 03-22 04-29 05-03 05-04 05-05 07-19 08-11 09-20 09-23 10-11 11-03 11-23',
  ],
])('the public holidays of %o in 2027', (place, dates) => {
  expect(datesIn(place)).toBe(dates)
})

test('an area adds its own to those of its state', () => {
  expect(datesIn({ country: 'DE', state: 'BY', area: 'A' })).toContain('05-27 08-08 08-15 10-03')
})

test('only whole days count, each of them, in the year in which they fall', () => {
  // Yom Kippur begins on the evening of 10 October.
  expect(datesIn({ country: 'IL' })).toContain('10-03 10-11 10-16')
  // Iceland's Christmas Eve and New Year's Eve begin at 13:00.
  expect(datesIn({ country: 'IS' })).toMatch(/08-02 12-25 12-26$/)
  expect(datesIn({ country: 'RO' })).toMatch(/^01-01 01-02 /)
  // Incwala takes six days from 28 December.
  expect(datesIn({ country: 'SZ' })).toMatch(/^01-01 01-02 .* 12-31$/)
  // 1 January 2028 is a Saturday.
  expect(datesIn({ country: 'US' })).toMatch(/12-31$/)
})

test('two on one date are one, and names are in the language asked for or else in English', () => {
  const nameOn = (country: string, date: string, language: string): string[] =>
    publicHolidays({ country }, Number(date.slice(0, 4)), language).flatMap((one) =>
      one.date === date ? one.name : [],
    )
  expect(nameOn('DE', '2008-05-01', 'en')).toEqual(['Labour Day / Ascension Day'])
  expect(nameOn('NL', '2027-04-27', 'nl')).toEqual(['Koningsdag'])
  expect(nameOn('JP', '2027-05-05', 'nl')).toEqual(['Children’s Day'])
})

test('a place that the data lacks has no name', () => {
  expect(namesOf({ country: 'GB', state: 'SCT' }, 'en')).toEqual(['United Kingdom', 'Scotland'])
  for (const place of [{ country: 'XX' }, { country: 'GB', state: 'BY' }, { country: 'XX', state: 'A', area: 'B' }])
    expect(namesOf(place, 'en')).toBeUndefined()
})
