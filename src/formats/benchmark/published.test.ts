import { readFileSync } from 'node:fs'
import { basename, parse } from 'node:path'
import { describe, expect, test } from 'vitest'
import { reportOn } from '../../rules/report'
import { openRoster, openWard } from '../../testing/files'
import { HAS_PUBLIC_FILES, publicFiles } from '../../testing/public-files'
import { wardFileText } from '../ward-file'

const wards = [...publicFiles('wards'), ...publicFiles('scaling')]

/** A roster is called NAME.PENALTY.roster, and is scored against each file of that name. */
const cases = publicFiles('rosters').flatMap((roster) => {
  const { name, ext } = parse(parse(roster).name)
  const files = wards.filter((ward) => parse(ward).name === name)
  if (files.length === 0) throw new Error(`There is no ward for ${roster}.`)
  return files.map((ward) => ({ title: basename(ward), ward, roster, penalty: Number(ext.slice(1)) }))
})

describe('the public benchmark files', () => {
  if (!HAS_PUBLIC_FILES) test.skip('are skipped, because WARDROSTER_DATA is not set')

  test.each(cases)('$title scores $penalty, also when saved as a ward file', async (published) => {
    const ward = await openWard(readFileSync(published.ward))
    for (const one of [ward, await openWard(wardFileText(ward))]) {
      const { hard, score } = reportOn(one, { roster: await openRoster(readFileSync(published.roster), one) })
      expect({ hard, penalty: score.penalty }).toEqual({ hard: 0, penalty: published.penalty })
    }
  })

  test.each(wards.map((path) => [basename(path), path]))('%s opens, and saves without loss', async (_, path) => {
    const ward = await openWard(readFileSync(path))
    expect(await openWard(wardFileText(ward))).toEqual(ward)
  })
})
