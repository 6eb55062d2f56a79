import { expect, test } from 'vitest'
import { parseNames } from './pasted-names'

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

test.each([
  'Name\tHours\tTeam\nAnn\t37,5\tRed\tSenior\nBo\t20\tBlue\nCy\t20\tRed',
  '1\tAnn\t37.5\tRed\tann@example.org\tSenior\n2\tBo\t20\tBlue\t0123 456\n3\tCy\t20\tRed',
  'Ann\t37.5\tElm Road\tRed\tSenior\nBo\t20\tOak Lane\tBlue\nCy\t20\tAsh Way\tRed',
  'Ann, 37,5, Red, Senior\nBo, 20, Blue\nCy,20,Red',
  'Ann;37,5;Red;Senior\nBo;20;Blue\nCy;20;Red',
])('groups follow the hours in %j', (text) => {
  expect(parseNames(text)).toEqual([
    { name: 'Ann', hoursPerWeek: 37.5, groups: ['Red', 'Senior'] },
    { name: 'Bo', hoursPerWeek: 20, groups: ['Blue'] },
    { name: 'Cy', hoursPerWeek: 20, groups: ['Red'] },
  ])
})

test('a group is not taken for a surname where the hours are blank, nor a name in a list for a group', () => {
  expect(parseNames('Ann\t36\tRed\nBo\t\tRed')[1]).toEqual({ name: 'Bo', groups: ['Red'] })
  expect(parseNames('Ann, 24, Bo, Cy').map(({ name }) => name)).toEqual(['Ann', 'Bo', 'Cy'])
})
