import { readFileSync } from 'node:fs'
import { parse } from 'node:path'
import { expect, test } from 'vitest'
import { reportOn } from '../../planning/report'
import { fixturePath, openRoster, openWard } from '../../testing/files'
import { publicFiles } from '../../testing/public-files'
import { readRoster, writeRoster } from '../../ward/cells'
import { rosterFile } from './roster-file'

const published = publicFiles('rosters').flatMap((roster) =>
  publicFiles('wards')
    .filter((ward) => parse(ward).name === parse(parse(roster).name).name)
    .map((ward) => [ward, roster]),
)

test.each([[fixturePath('small.txt'), fixturePath('small.roster')], ...published])(
  'the roster of %s reads back and scores the same',
  async (wardPath, rosterPath) => {
    const [ward, fresh] = [await openWard(readFileSync(wardPath)), await openWard(readFileSync(wardPath))]
    const roster = await openRoster(readFileSync(rosterPath), ward)
    writeRoster(ward, roster)
    const back = await openRoster(rosterFile(ward), fresh)
    expect(back).toEqual(roster)
    expect(reportOn(fresh, { roster: back }).score).toEqual(reportOn(ward).score)
  },
)

test('ids and codes stay text', async () => {
  const ward = await openWard(readFileSync(fixturePath('small.txt')))
  ward.name = ward.nurses[0].id = '<b>"A" & B'
  ward.shifts[0].code = '<&'
  ward.cells = { [ward.name]: { [ward.period.start]: { code: '<&' } } }
  expect(await openRoster(rosterFile(ward), ward)).toEqual(readRoster(ward))
})
