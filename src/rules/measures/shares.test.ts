import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { rowTotal, scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { Random } from '../../solver/random'
import { wardWith, writeRow } from '../../testing/one-nurse'
import { pick } from '../../testing/random-edits'
import { runs } from '../../testing/series'
import { addDays } from '../../ward/calendar'
import { changeCell } from '../../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../../ward/cover'
import { NIGHT, WORK } from '../../ward/days'
import type { CoverLine, Need, Nurse, Ward } from '../../ward/schema'
import { enterSpell } from '../../ward/sickness'
import { evenShare } from '../kinds/even-share'
import { PeriodIndex } from '../period-index'
import { newRule, numbered } from '../rule'
import { MEASURES, type Burden } from './burdens'
import { sharesOf } from './shares'

const WEEK_OFF = '-------'

function line(counts: string[] | string, need: Need | number, group?: string): CoverLine {
  const [start, end] = String(counts).split('–')
  return {
    id: `${String(counts)} ${group}`,
    counts: typeof counts === 'string' ? { during: { start, end } } : { shifts: counts },
    group,
    weekdays: Array.from({ length: 7 }, () => (typeof need === 'number' ? { least: need } : need)),
    weights: USUAL_COVER_WEIGHTS,
  }
}

/** Rows as in `one-nurse.ts`. The nurses are n0, n1 and so on. */
function wardOf(rows: string[], cover: CoverLine[], details: Partial<Nurse>[] = []): Ward {
  const nurses = rows.map((_, one) => ({ id: `n${one}`, name: `n${one}`, groups: [], ...details[one] }))
  const ward = { ...wardWith([], rows[0]), nurses, cover, cells: {} }
  for (const [one, row] of rows.entries())
    writeRow(ward, `n${one}`, row.replace('|', ''), -Math.max(0, row.indexOf('|')))
  return ward
}

/** For the nurses of the group, or all. */
function targets(ward: Ward, burden: Burden, group?: string): (number | undefined)[] {
  const periodIndex = new PeriodIndex(ward)
  const among = periodIndex.members.filter(({ nurse }) => group === undefined || nurse.groups.includes(group))
  const shares = sharesOf({ periodIndex, members: among }, burden)
  return among.map((member) => {
    const share = shares.get(member)
    return share && Number((share.most / MEASURES[burden].per).toFixed(2))
  })
}

const idle = (nurses: number): string[] => Array<string>(nurses).fill(WEEK_OFF)

test.each<[string, CoverLine[], Burden, number]>([
  ['by the clock', [line('23:00–07:00', 1)], 'nights', 7],
  ['by the clock, after midnight', [line('02:00–05:00', 1)], 'nights', 7],
  ['by any night', [line([NIGHT], { least: 1, preferred: 2 })], 'nights', 14],
  ['twice over', [line(['N'], 1), line('00:00–06:00', 2)], 'nights', 14],
  // Of three at work, no more than two can be on the day's shifts.
  ['by what is left', [line([WORK], 3), line(['E', 'D', 'L'], { most: 2 })], 'nights', 7],
  // An Early and a Late of 8 hours on 7 days.
  ['across a handover', [line('08:00–20:00', 1)], 'hours', 112],
  // Two on Day meet both lines.
  ['by lines that overlap', [line(['E', 'D'], 2), line(['D', 'L'], 2)], 'weekends', 2],
  ['for more nurses than there are', [line(['N'], 9)], 'nights', 28],
])('cover %s is shared out', (_, cover, burden, total) => {
  expect(targets(wardOf(idle(4), cover), burden)).toEqual(Array(4).fill(total / 4))
})

test('a night of two cells is one night, and its second cell is at work on a holiday', () => {
  const ward = wardOf(idle(4), [line(['M'], 1)])
  const night = { ...ward.shifts[0], times: undefined }
  ward.shifts = [...ward.shifts, { ...night, code: 'M', night: true, tail: 'm' }, { ...night, code: 'm' }]
  ward.holidays = [{ date: '2027-02-03', name: '' }]
  // 7 nights of 16 hours; on the Wednesday one night ends and one begins.
  const burdens = ['nights', 'hours', 'holidays'] as const
  expect(burdens.map((burden) => targets(ward, burden)[0])).toEqual([7 / 4, 112 / 4, 2 / 4])
})

test('a nurse shares only what falls while the nurse is there', () => {
  const cover = [line(['N'], 1)]
  expect(targets(wardOf(['AAAAAA', '------', '------'], cover), 'nights')).toEqual([undefined, 3, 3])
  // Three nights among two, and three among three.
  expect(targets(wardOf(['AAA---', '------', '------'], cover), 'nights')).toEqual([1, 2.5, 2.5])
  expect(targets(wardOf(['AAAAA--', WEEK_OFF], cover), 'weekends')).toEqual([0.5, 0.5])
  expect(targets(wardOf(['------A', WEEK_OFF], cover), 'weekends')).toEqual([undefined, 1])
})

test('leave counts once Solve cannot change it', () => {
  const ward = wardOf(['A-', '--'], [line(['N'], 1)])
  const after = (change: Parameters<typeof changeCell>[2]) => {
    changeCell(ward, { nurse: 'n0', date: ward.period.start }, change)
    return targets(ward, 'nights')
  }
  expect(after({ requests: [{ wants: 'this', days: ['AL'], weight: 20 }] })).toEqual([1, 1])
  expect(after({ locked: true })).toEqual([0.5, 1.5])
  expect(after({ code: '', locked: undefined, requests: [{ wants: 'this', days: ['AL'], weight: 'must' }] })).toEqual([
    0.5, 1.5,
  ])
})

test('leave that is worth the whole contract leaves no hours to work', () => {
  const contracts = [{ hoursPerWeek: 40 }, { hoursPerWeek: 40 }]
  expect(targets(wardOf(['AAAAA--', WEEK_OFF], [line(['D'], 1)], contracts), 'hours')).toEqual([undefined, 56])
})

test('a group shares its own duties', () => {
  const staff = [{ groups: ['a'] }, { groups: ['a'] }, { groups: ['b'] }, { groups: ['b'] }]
  const sharesWith = (cover: CoverLine[], rows = idle(4)) =>
    ['a', 'b'].map((group) => targets(wardOf(rows, cover, staff), 'nights', group)[0])
  expect(sharesWith([line(['N'], 2)])).toEqual([3.5, 3.5])
  // Two of a and one of b each night.
  expect(sharesWith([line(['N'], 3), line(['N'], 2, 'a')])).toEqual([7, 3.5])
  // Both of b are needed by day.
  expect(sharesWith([line(['N'], 1), line(['D'], 2, 'b')])).toEqual([3.5, undefined])
  expect(sharesWith([line(['N'], 1)], [...idle(2), 'AAAAAAA', 'AAAAAAA'])).toEqual([3.5, undefined])
})

test.each(['AAAAAA', '??????'])('a past of %s builds no debt', (past) => {
  const rows = ['NNN---|------', '---NNN|------', `${past}|------`]
  expect(targets(wardOf(rows, [line(['N'], 1)]), 'nights')).toEqual([2, 2, 2])
})

test('a contract that is halved leaves the past as fair as it was, and halves the parts from its date', () => {
  const rows = ['NNN---|------', '---NNN|------']
  const halved = (from: string) => [{ hoursPerWeek: 40, changes: [{ from, hoursPerWeek: 20 }] }, { hoursPerWeek: 40 }]
  expect(targets(wardOf(rows, [line(['N'], 1)], halved('2027-02-01')), 'nights')).toEqual([2, 4])
  // Half of three nights, and a third of three.
  expect(targets(wardOf(rows, [line(['N'], 1)], halved('2027-02-04')), 'nights')).toEqual([2.5, 3.5])
  expect(targets(wardOf(rows, [line(['D'], 1)], halved('2027-02-04')), 'hours')).toEqual([20, 28])
})

test('shifts are barred, and cover is needed, from their dates', () => {
  const barred = [{ changes: [{ from: '2027-02-05', cannotWork: ['N'] }] }]
  // Four nights between two, and three for the other alone.
  expect(targets(wardOf(idle(2), [line(['N'], 1)], barred), 'nights')).toEqual([2, 5])
  expect(targets(wardOf(idle(2), [{ ...line(['N'], 1), until: '2027-02-03' }]), 'nights')).toEqual([1.5, 1.5])
  // Until Wednesday an Early and a Late of 8 hours; from Thursday one Day of 11: (3 × 16 + 4 × 11) / 2.
  const ward = wardOf(idle(2), [line('08:00–20:00', 1)])
  const longDay = { from: '2027-02-04', times: { start: '08:00', end: '20:00' }, minutes: 660 }
  ward.shifts = ward.shifts.map((shift) => (shift.code === 'D' ? { ...shift, changes: [longDay] } : shift))
  expect(targets(ward, 'hours')).toEqual([46, 46])
})

test('a time on nights only builds no surplus', () => {
  const others = wardOf(idle(1), []).shifts.flatMap(({ code }) => (code === 'N' ? [] : code))
  const staff = [{ hoursPerWeek: 40, cannotWork: others, changes: [{ from: '2027-02-01', cannotWork: [] }] }]
  expect(targets(wardOf(['NNNNN-|------', '-----N|------'], [line(['N'], 1)], staff), 'nights')).toEqual([3, 3])
})

test('a nurse without contract hours counts as the largest contract of the day', () => {
  const staff = [{}, { hoursPerWeek: 20 }, { hoursPerWeek: 40, joins: '2027-02-05' }]
  // Four nights at 20 to 20, and three at 40 to 20 to 40.
  expect(targets(wardOf(idle(3), [line(['N'], 1)], staff), 'nights')).toEqual([3.2, 2.6, 1.2])
})

test('a nurse has one share of the days in the group, and nights worked outside it count for nothing', () => {
  const moves = [
    { from: '2027-02-01', groups: ['a'] },
    { from: '2027-02-03', groups: [] },
    { from: '2027-02-05', groups: ['a'] },
  ]
  const penaltyOf = (row: string): number => {
    const ward = wardOf(
      [`NNNNNN|${row}`, '------|------'],
      [line(['N'], 1, 'a')],
      [{ changes: moves }, { groups: ['a'] }],
    )
    ward.rules = numbered([newRule(evenShare, { of: 'nights', margin: 0 }, 1, { who: { group: 'a' } })])
    const { problem, roster } = planOf(ward)
    return scoreRoster(problem, roster).rows[0].penalty
  }
  // Half of the four nights in the group, wherever they fall. All four are two too many, squared.
  expect(['NN----', '--NNNN', 'N----N', 'NN--NN'].map(penaltyOf)).toEqual([0, 0, 0, 4])
})

test('hours beyond a shift’s times leave an even period even, and are made up in the next', () => {
  const stayLate = (ward: Ward, date: string): Ward => {
    changeCell(ward, { nurse: 'n0', date }, { times: { start: '08:00', end: '19:00' } })
    return ward
  }
  const ward = stayLate(wardOf(['DDD---', '---DDD'], [line(['D'], 1)]), '2027-02-01')
  ward.rules = numbered([newRule(evenShare, { of: 'hours', margin: 0 }, 'must')])
  const { problem, roster } = planOf(ward)
  expect(scoreRoster(problem, roster).broken).toBe(0)
  // 26 hours to 24, where 25 each would be even.
  const next = stayLate(wardOf(['DDD---|------', '---DDD|------'], [line(['D'], 1)]), '2027-01-26')
  expect(targets(next, 'hours')).toEqual([23, 25])
})

test('a debt that is too large for one period moves the others no further than it is paid', () => {
  // The first is 4 ahead and can give up only 2, so the others, each 2 behind, get 1 more.
  const rows = ['NNNNNN|------', '------|------', '------|------']
  expect(targets(wardOf(rows, [line(['N'], 1)]), 'nights')).toEqual([0, 3, 3])
})

test.each([
  ['after', ['NNNN---DD---', '----NNNN----', '--------NNNN'], {}],
  ['before', ['--------NNNN', 'NNNN--------', '----NNNN----'], { n1: '????????NN??', n2: '??????????NN' }],
])('an even roster stays even when a nurse falls sick %s the nights', (_, rows, repairs) => {
  const ward = wardOf(rows, [line(['N'], 1)])
  ward.rules = numbered([newRule(evenShare, { of: 'nights', margin: 0 }, 'must')])
  enterSpell(ward, { nurse: 'n0', dates: { start: '2027-02-07', end: ward.period.end } })
  for (const [nurse, row] of Object.entries<string>(repairs)) writeRow(ward, nurse, row)
  const { problem, roster } = planOf(ward)
  expect(scoreRoster(problem, roster)).toMatchObject({ broken: 0, unfilled: 0 })
})

/** Rosters of nights that fill the cover exactly: one for each set of totals that the nurses can come to. */
function rostersFor(ward: Ward, needs: readonly number[]): Roster[] {
  const { periodIndex, problem } = planOf(ward)
  const night = periodIndex.valueOf('N')
  let rosters: Roster[] = [problem.nurses.map(({ choices }) => Uint8Array.from(choices, ({ members }) => members[0]))]
  for (const [day, need] of needs.entries()) {
    const able = problem.nurses.flatMap(({ choices }, one) => (choices[day].has[night] ? one : []))
    const crews = able
      .reduce<number[][]>((some, one) => [...some, ...some.map((crew) => [...crew, one])], [[]])
      .filter(({ length }) => length === Math.min(need, able.length))
    const next = rosters.flatMap((rows) =>
      crews.map((crew) => rows.map((row, one) => (crew.includes(one) ? row.with(day, night) : row))),
    )
    const keyOf = (rows: Roster): string =>
      problem.nurses
        .map((nurse, one) => [rows[one][day], nurse.limits.map(({ windows }) => rowTotal(nurse, rows[one], windows))])
        .join()
    rosters = [...new Map(next.map((rows) => [keyOf(rows), rows])).values()]
  }
  return rosters
}

test('an even share as a must, with no margin, can be kept whatever the contracts, absences and past', () => {
  for (let seed = 1; seed <= runs(40); seed++) {
    const random = new Random(seed)
    const draw = (letters: string): string => WEEK_OFF.replaceAll('-', () => pick(random, letters.split('')))
    const rows = idle(3 + random.below(2)).map(() => `${draw(pick(random, ['N', '-', 'N-A?']))}|${draw('---A')}`)
    const details = rows.map(() => ({
      hoursPerWeek: pick(random, [undefined, 8, 24, 40]),
      groups: [pick(random, ['a', 'b'])],
      joins: pick(random, [undefined, undefined, '2027-02-03']),
    }))
    const needs = Array.from(WEEK_OFF, () => random.below(3))
    const ward = wardOf(rows, [{ ...line(['N'], 0), weekdays: needs.map((least) => ({ least })) }], details)
    ward.holidays = [-3, 1, 4].map((day) => ({ date: addDays(ward.period.start, day), name: '' }))
    const rule = newRule(
      evenShare,
      { of: pick<Burden>(random, ['nights', 'weekends', 'holidays', 'hours']), margin: 0 },
      'must',
    )
    const byGroup = ['a', 'b'].map((group) => ({ ...rule, who: { group } }))
    ward.rules = numbered(pick(random, [[rule], byGroup, byGroup.slice(1)]))
    const { problem } = planOf(ward)
    const isKept = (roster: Roster): boolean => scoreRoster(problem, roster).broken === 0
    expect(rostersFor(ward, needs).some(isKept), `seed ${seed}`).toBe(true)
  }
})
