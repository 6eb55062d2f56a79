import { expect, test } from 'vitest'
import { fixture, openRoster, openWard, refusalOf } from '../../testing/files'

const TEXT = fixture('small.roster')
const ward = await openWard(fixture('small.ros'))

test('gives each nurse a code for each day, by number or by date', async () => {
  const roster = await openRoster(TEXT.replace('<Day>6</Day>', '<Date>2027-02-07</Date>'), ward)
  expect(roster.B).toEqual(['', 'E', 'L', 'L', '', '', ''])
  expect(roster.C).toEqual(['', '', '', '', 'E', 'E', 'E'])
})

test.each([
  ['<Shift>L', '<Shift>X', 'Line 12: The ward has no shift “X”.'],
  ['ID="B"', 'ID="Q"', 'Line 10: The ward has no nurse “Q”.'],
  ['<Day>6', '<Day>7', 'should be within the period'],
  ['<Day>2</Day><Shift>L', '<Day>1</Day><Shift>L', 'Nurse “B” is given two shifts on 2027-02-02'],
  [/Assign/g, 'Assignment', '<Employee> holds <Assignment>'],
])('with %s changed to %s it is refused', async (from, to, sentence) => {
  expect(await refusalOf(TEXT.replace(from, to), ward)).toContain(sentence)
})

test('needs an open ward', async () => {
  expect(await refusalOf(TEXT)).toContain('Open the ward first')
})
