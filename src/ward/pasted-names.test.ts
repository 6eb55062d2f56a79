import { expect, test } from 'vitest'
import { emptyWard } from './empty-ward'
import { parseNames } from './pasted-names'
import { newNurse } from './staff'

test.each([
  ['Ann Lee\r\n\r\n  Bo   Kim \n', ['Ann Lee', 'Bo Kim']],
  ['Ann, Bo, Cy', ['Ann', 'Bo', 'Cy']],
  ['Ann Lee, Bo Kim', ['Ann Lee', 'Bo Kim']],
  ['Lee, Ann; Kim, Bo', ['Lee, Ann', 'Kim, Bo']],
  ['Lee, Ann\nde Wit, Anna Maria', ['Lee, Ann', 'de Wit, Anna Maria']],
  ['1. Ann\n2) Bo\n- Cy\n4 Di', ['Ann', 'Bo', 'Cy', 'Di']],
  ['Name\nNurse 1\nNurse 12', ['Nurse 1', 'Nurse 12']],
  ['Ann\tLee\n佐藤\t花', ['Ann Lee', '佐藤 花']],
  [' \n,', []],
])('%j', (text, names) => {
  expect(parseNames(text)).toEqual(names.map((name) => ({ name })))
})

test.each([
  'Name\tHours\nLee, Ann\t37,5\nBo\t',
  '1\tLee, Ann\t37:30\n2\tBo',
  'Lee, Ann;37.5\nBo',
  'Lee, Ann (37.5 h)\nBo',
  'Lee, Ann, 37.5\nBo',
])('hours come with the names in %j', (text) => {
  expect(parseNames(text)).toEqual([{ name: 'Lee, Ann', hoursPerWeek: 37.5 }, { name: 'Bo' }])
})

test('two nurses of one name have ids of their own', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-28' })
  ward.nurses.push({ id: 'n7', name: 'Ann', groups: [] })
  ward.nurses.push(newNurse(ward, 'Ann'))
  expect(ward.nurses.map(({ id }) => id)).toEqual(['n7', 'n8'])
})
