import { expect, test } from 'vitest'
import { emptyWard } from '../../ward/empty-ward'
import { codeKey, guessCode, shiftFrom } from './guess-code'

test.each([
  ['7-15', '07:00', '15:00', false],
  ['19:00-07:00', '19:00', '07:00', true],
  ['0730–1945', '07:30', '19:45', false],
  ['9-5', '09:00', '17:00', false],
  ['7p-7a', '19:00', '07:00', true],
  ['6h30 à 14h', '06:30', '14:00', false],
  ['１６：３０～翌９：００', '16:30', '09:00', true],
  ['16-24', '16:00', '00:00', false],
])('%s states its own times', (code, start, end, night) => {
  expect(guessCode(code, [])).toMatchObject({ kind: 'shift', times: { start, end }, night, isGuess: false })
})

test.each([
  ['REST DAY', 'off', false],
  ['Study day', 'absence', false],
  ['Urlaub', 'absence', false],
  ['有休', 'absence', false],
  ['公休', 'off', false],
  ['Spätdienst', 'shift', false],
  ['–', 'off', true],
  ['AL', 'absence', true],
  ['Q', 'shift', true],
])('%s is taken as %s', (code, kind, isGuess) => {
  expect(guessCode(code, [])).toMatchObject({ kind, isGuess })
})

test('the legend goes before what a letter usually means', () => {
  const legend = [{ code: 'X', meaning: 'late (2pm to 10pm)' }]
  expect(guessCode('x', legend)).toMatchObject({ kind: 'shift', name: 'Late', times: { start: '14:00', end: '22:00' } })
})

test('usual times are offered, and stay out of the shift', () => {
  const guess = guessCode('NIGHT', [])
  expect(guess).toMatchObject({ name: 'Night', night: true, usualTimes: { start: '23:00' } })
  expect(shiftFrom(emptyWard('', { start: '2027-01-01', end: '2027-01-31' }), 'NIGHT', guess).times).toBeUndefined()
})

test('every shift gets a short letter of its own', () => {
  const ward = emptyWard('', { start: '2027-01-01', end: '2027-01-31' })
  for (const code of ['Ｅ', 'Early', '7-15', '7-19', '@']) ward.shifts.push(shiftFrom(ward, code, guessCode(code, [])))
  expect(ward.shifts.map(({ code }) => code)).toEqual(['E', 'EA', '7', '7a', 'A'])
})

test('case, width and spacing make no other code', () => {
  expect(codeKey('Ｌ d')).toBe(codeKey('LD'))
})
