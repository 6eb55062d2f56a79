import { readFileSync } from 'node:fs'
import { basename, parse } from 'node:path'
import { describe, expect, test } from 'vitest'
import { reportOn } from '../../planning/report'
import { openRoster, openWard } from '../../testing/files'
import { HAS_PUBLIC_FILES, publicFiles } from '../../testing/public-files'
import { wardFileText } from '../ward-file'

const wards = [...publicFiles('wards'), ...publicFiles('scaling')]

/** A roster is called NAME.PENALTY.roster, and is scored against each file of that name. */
const rosters = publicFiles('rosters').map((path) => {
  const { name, ext } = parse(parse(path).name)
  if (!wards.some((ward) => parse(ward).name === name)) throw new Error(`There is no ward for ${path}.`)
  return { path, name, penalty: Number(ext.slice(1)) }
})

describe('the public benchmark files', () => {
  if (!HAS_PUBLIC_FILES) test.skip('are skipped, because WARDROSTER_DATA is not set')

  test.each(wards.map((path) => [basename(path), path]))(
    '%s saves without loss, and its rosters score as published',
    async (_, file) => {
      const ward = await openWard(readFileSync(file))
      expect(await openWard(wardFileText(ward))).toEqual(ward)
      for (const { path, penalty } of rosters.filter(({ name }) => name === parse(file).name)) {
        const { hard, score } = reportOn(ward, { roster: await openRoster(readFileSync(path), ward) })
        expect({ hard, penalty: score.penalty }, basename(path)).toEqual({ hard: 0, penalty })
      }
    },
  )
})
