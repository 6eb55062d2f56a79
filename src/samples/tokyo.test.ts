import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { Compilers } from '../solver/compile/nurse-model'
import { Random } from '../solver/random'
import { openWard } from '../testing/files'
import { HAS_PUBLIC_FILES, publicFiles } from '../testing/public-files'
import { solved } from '../testing/solved'
import { datesOf } from '../ward/calendar'
import { cellAt, type CodeRoster } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import type { Ward } from '../ward/schema'
import { tokyoThreeShift, withNightsRefused, withOneNurseOnDays } from './tokyo-three-shift'
import { tokyoTwoShift } from './tokyo-two-shift'

const WARDS = [
  { file: 'Ikegami-2Shift-DATA1.ros', make: tokyoTwoShift },
  { file: 'Ikegami-3Shift-DATA1.ros', make: tokyoThreeShift },
  { file: 'Ikegami-3Shift-DATA1.1.ros', make: withNightsRefused },
  { file: 'Ikegami-3Shift-DATA1.2.ros', make: withOneNurseOnDays },
]

const SEEDS = [1, 2, 3, 4]

async function benchmark(file: string) {
  return openWard(readFileSync(publicFiles('wards').filter((path) => basename(path) === file)[0]))
}

/** A nurse's row with the known days of October before it. */
function wholeRow(ward: Ward, nurse: string, roster: CodeRoster) {
  const before = Object.keys(ward.cells[nurse]).filter((date) => date < ward.period.start)
  return [...before.sort().map((date) => cellAt(ward, nurse, date).code ?? DAY_OFF), ...roster[nurse]]
}

/** The three-shift files begin with the end of October, and the two-shift file leaves `n` blank. */
function asInFile(ward: Ward, roster: CodeRoster, file: Ward): CodeRoster {
  const { length } = datesOf(file.period)
  const rowOf = (id: string) => wholeRow(ward, id, roster).map((code) => (code === 'n' ? DAY_OFF : code))
  return Object.fromEntries(ward.nurses.map(({ id }) => [id, rowOf(id).slice(-length)]))
}

/** The one rule on which a file is stricter than the paper: it takes a blank `n` for a sixth day off in a row. */
function fiveOffAfterNight(ward: Ward, roster: CodeRoster) {
  const rows = ward.nurses.map(({ id }) => wholeRow(ward, id, roster).map((code) => code || '-'))
  return rows.flatMap((row) => row.join('').match(/n-{5}/g) ?? []).length
}

/** Shifts drawn by chance, which pass the bounds of the cover on both sides. */
function scrambled(ward: Ward, seed: number): CodeRoster {
  const random = new Random(seed)
  const codes = [DAY_OFF, 'D', 'D', 'E', 'N'].filter((code) => !code || ward.shifts.some((one) => one.code === code))
  const row = () => datesOf(ward.period).map(() => codes[random.below(codes.length)])
  return Object.fromEntries(ward.nurses.map(({ id }) => [id, row()]))
}

function requests({ cells }: Ward) {
  return Object.values(cells).flatMap((row) => Object.values(row).flatMap((cell) => cell.requests ?? [])).length
}

test('variant 1.1 adds 27 requests, and 1.2 two on each of 18 days, of which it had one', () => {
  expect(requests(withNightsRefused()) - requests(tokyoThreeShift())).toBe(27)
  expect(requests(withOneNurseOnDays()) - requests(withNightsRefused())).toBe(2 * 18 - 1)
})

describe.skipIf(!HAS_PUBLIC_FILES).each(WARDS)('against $file', ({ file: name, make }) => {
  test('a roster that breaks no must scores the same', async () => {
    const [ward, file] = [make(), await benchmark(name)]
    const compilers = new Compilers()
    for (const seed of SEEDS) {
      const { codes, report } = solved(ward, 250, seed, compilers)
      expect(report.hard).toBe(0)
      const penalty = report.score.penalty + 100 * fiveOffAfterNight(ward, codes)
      expect(reportOn(file, { roster: asInFile(ward, codes, file) }).score).toEqual({ broken: 0, unfilled: 0, penalty })
    }
  })

  test('the cover of any roster costs the same', async () => {
    const [ward, file] = [make(), await benchmark(name)]
    for (const seed of SEEDS) {
      const roster = scrambled(ward, seed)
      const inFile = reportOn(file, { roster: asInFile(ward, roster, file) })
      expect(reportOn(ward, { roster }).coverPenalty).toBe(inFile.coverPenalty)
    }
  })
})
