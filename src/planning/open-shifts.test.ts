import { expect, test } from 'vitest'
import { wardWith, writeRow } from '../testing/one-nurse'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import type { CoverLine } from '../ward/schema'
import { reportOn } from './report'

type Line = [counts: string | CoverLine['counts'], least: number, group?: string]

/** One day. Ann and Bea are team A, Cor and Dee team B; Ann and Cor are senior. */
function countsFor(lines: Line[], ann = '-') {
  const nurses = Object.entries({ ann: ['a', 'senior'], bea: ['a'], cor: ['b', 'senior'], dee: ['b'] }).map(
    ([id, groups]) => ({ id, name: id, groups }),
  )
  const groups = ['a', 'b', 'senior', 'nobody'].map((id) => ({ id, name: id }))
  const cover = lines.map(([counts, least, group], at) => ({
    id: `line${at}`,
    counts: typeof counts === 'string' ? { shifts: counts.split('') } : counts,
    group,
    weekdays: Array.from({ length: 7 }, () => ({ least })),
    weights: USUAL_COVER_WEIGHTS,
  }))
  const ward = wardWith([], ann, { ward: { nurses, groups, cover } })
  writeRow(ward, 'bea', '-')
  const { open, score } = reportOn(ward)
  return { open, heads: score.unfilled }
}

// prettier-ignore
test.each<[string, Line[], number]>([
  ['lines that share no cell add up', [['E', 2], ['L', 1]], 3],
  ['a senior on Early is one of those on Early', [['E', 3], ['E', 1, 'senior']], 3],
  ['two teams may need more than the whole', [['E', 3], ['E', 2, 'a'], ['E', 2, 'b']], 4],
  ['each shift is worked out by itself', [['E', 3], ['E', 1, 'a'], ['N', 1], ['N', 1, 'a'], ['N', 1, 'b']], 5],
  ['a senior of a team counts for both', [['E', 1, 'a'], ['E', 1, 'b'], ['E', 2, 'senior']], 2],
  ['a line for two shifts is met by either', [['EL', 3], ['E', 1], ['L', 1]], 3],
  ['a line for certain hours is met by the shift', [[{ during: { start: '09:00', end: '11:00' } }, 2], ['E', 2]], 2],
  ['no nurse can stand in for an empty group', [['E', 1], ['E', 1, 'nobody']], 2],
])('%s', (_, lines, open) => {
  expect(countsFor(lines).open).toBe(open)
})

test('the score counts a missing head in each line, and a shift that is worked is no longer open', () => {
  const lines: Line[] = [
    ['E', 2],
    ['E', 2, 'a'],
  ]
  expect(countsFor(lines)).toEqual({ open: 2, heads: 4 })
  expect(countsFor(lines, 'E')).toEqual({ open: 1, heads: 2 })
})
