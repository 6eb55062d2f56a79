import { expect, test } from 'vitest'
import { weekOf } from '../testing/editing'
import { codeFor, readKey } from './letters'

test.each([
  ['', 'e', 'E'],
  ['e', '2', '2'],
  ['', 'a', 'A'],
  ['a', 'l', 'A'],
  ['al', 'l', 'L'],
  ['', 'n', 'N'],
  ['', 'x', undefined],
])('after "%s", the key %s gives %s', (before, key, code) => {
  expect(readKey(weekOf(), before, key)?.shift?.code).toBe(code)
})

test('a key that could begin several letters waits for the next', () => {
  const ward = weekOf()
  ward.shifts[0].letter = 'E1'
  expect(readKey(ward, '', 'e')).toEqual({ text: 'e', shift: undefined })
})

test('letters may be of any script, and case counts only where it tells two apart', () => {
  const ward = weekOf()
  for (const [index, letter] of ['Д', 'd', 'D'].entries()) ward.shifts[index].letter = letter
  expect(['д', 'd', 'D'].map((key) => readKey(ward, '', key)?.shift?.code)).toEqual(['E', '2', 'L'])
})

test('pasted text may be a letter, a name or a mark for a day off', () => {
  const pasted = [' al ', 'early', 'n', 'N', '', 'OFF', 'Ann']
  expect(pasted.map((text) => codeFor(weekOf(), text))).toEqual(['A', 'E', 'n', 'N', '', '', undefined])
})
