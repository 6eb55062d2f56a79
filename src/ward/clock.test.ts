import { expect, test } from 'vitest'
import { clockChanges, clockTime, instantOf, isTimeZone, wallMinutes } from './clock'

test('a shift that ends at or before its start ends on the next day', () => {
  expect(wallMinutes({ start: '07:00', end: '16:30' })).toEqual({ start: 420, end: 990 })
  expect(wallMinutes({ start: '23:00', end: '07:00' })).toEqual({ start: 1380, end: 1860 })
  expect(wallMinutes({ start: '08:00', end: '08:00' })).toEqual({ start: 480, end: 1920 })
})

test('minutes wrap round the clock', () => {
  expect([0, 1865, -30].map(clockTime)).toEqual(['00:00', '07:05', '23:30'])
})

test.each([
  ['Europe/Amsterdam', '2027-02-06', 480],
  ['Europe/Amsterdam', '2027-03-27', 420],
  ['Europe/Amsterdam', '2027-10-30', 540],
  ['Australia/Lord_Howe', '2027-10-02', 450],
  ['Asia/Tokyo', '2027-03-27', 480],
])('in %s the night from 23:00 on %s to 07:00 lasts %i minutes', (zone, date, minutes) => {
  expect(instantOf(zone, date, 1860) - instantOf(zone, date, 1380)).toBe(minutes)
})

test('clock changes are found across the new year', () => {
  expect(clockChanges('Europe/Amsterdam', '2026-10-25', '2027-03-28')).toEqual(['2026-10-25', '2027-03-28'])
  expect(clockChanges('UTC', '2026-01-01', '2027-12-31')).toEqual([])
})

test('only real time zones are taken', () => {
  expect(['Europe/London', 'UTC', 'Europe/Atlantis', ''].map(isTimeZone)).toEqual([true, true, false, false])
})
