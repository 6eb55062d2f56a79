import { describe, expect, test } from 'vitest'
import { Translator, say } from '../../messages/translator'
import { planOf } from '../../planning/plan'
import { contract } from '../../rules/kinds/contract-hours'
import { count } from '../../rules/kinds/count'
import { runLength } from '../../rules/kinds/run-length'
import { succession } from '../../rules/kinds/succession'
import { weekendCount } from '../../rules/kinds/weekend-count'
import { newRule, numbered, type NewRule } from '../../rules/rule'
import { findSample } from '../../samples/catalogue'
import { cover, setDays } from '../../samples/shorthand'
import { Random } from '../../solver/random'
import { wardWith } from '../../testing/one-nurse'
import { optimumOf } from '../../testing/optimum'
import { pick } from '../../testing/random-edits'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { smallWard } from '../../testing/small-ward'
import { addDays } from '../../ward/calendar'
import { changeCell } from '../../ward/cells'
import { FREE, NIGHT, WORK } from '../../ward/days'
import type { CoverLine, Rule, Ward } from '../../ward/schema'
import { warningsOf } from './warnings'

/** Ann, Bea and Cor for a fortnight from Monday 1 February. Ann and Bea are seniors. */
function threeNurses(lines: CoverLine[], rules: NewRule[] = [], hoursPerWeek?: number): Ward {
  const nurses = ['Ann', 'Bea', 'Cor'].map((name) => ({
    id: name.toLowerCase(),
    name,
    hoursPerWeek,
    groups: name === 'Cor' ? [] : ['senior'],
  }))
  const groups = [{ id: 'senior', name: 'Seniors' }]
  return wardWith(rules, '-'.repeat(14), { ward: { nurses, groups, cover: lines } })
}

const daily = (code: string, least = 1, group?: string) => cover(code, { usual: { least } }, group)
const between = (start: string, end: string): CoverLine => ({ ...daily('E'), counts: { during: { start, end } } })
const atMost = (most: number, of: string, weight: Rule['weight'] = 'must', span: 'period' | 'week' = 'period') =>
  newRule(count, { range: { most }, of: [of], span, charge: 'each' }, weight)
const british = new Translator('en-GB')
/** Each version of Node spaces dates in its own way. */
const told = (ward: Ward) =>
  warningsOf(ward).map(({ text }) =>
    british
      .say(text)
      .replace(/\s?–\s?/, '–')
      .replace(', 1', ' 1'),
  )

describe('totals', () => {
  test('nights against the most for each nurse, with the rule that sets it', () => {
    const warnings = warningsOf(threeNurses([daily('N'), daily('E')], [atMost(4, NIGHT)]))
    expect(warnings.map(({ about, text, rules }) => [about, say(text), rules.map(say)])).toEqual([
      [
        'musts',
        'The period needs 14 nights; your rules allow 12.',
        [expect.stringContaining('at most 4 nights in the period')],
      ],
    ])
    expect(told(threeNurses([daily('N')], [atMost(5, NIGHT)]))).toEqual([])
  })

  test('a preference says that it is one', () => {
    const [warning] = warningsOf(threeNurses([daily('N')], [atMost(4, NIGHT, 10)]))
    expect(warning.about).toBe('preferences')
    expect(say(warning.text)).toContain('This counts preferences too')
  })

  test('shifts against contracts, of which leave uses a part', () => {
    // 40 hours a week are 10 shifts each, 30 in all, and three days of leave leave 27.
    const rule = newRule(contract, { margin: 0, side: 'over', charge: 'each' }, 'must')
    const ward = threeNurses([daily('E'), daily('L')], [rule], 40)
    setDays(ward, 'ann', [1, 2, 3], { code: 'AL', locked: true })
    expect(told(ward)).toEqual(['The period needs 28 shifts; after leave, your rules allow 27.'])
  })

  test('hours, where short shifts would fit and long ones are needed', () => {
    // 14 × (4 + 12) hours against 3 × 72. Counted in the short shift, there would be room for all.
    const rule = newRule(contract, { margin: 0, side: 'over', charge: 'each' }, 'must')
    const ward = threeNurses([daily('E'), daily('L')], [rule], 36)
    ward.shifts[0].minutes = 240
    ward.shifts[2].minutes = 720
    expect(told(ward)).toEqual(['The period needs 224 hours; your rules allow 216.'])
  })

  test('large numbers are written alike on both sides', () => {
    const ward = { ...threeNurses([daily('E', 3)], [], 32), period: { start: '2027-02-01', end: '2027-04-25' } }
    expect(told(ward)[0]).toContain('The period needs 2016 hours; the contracts give 1152')
  })

  test('contracts that no rule enforces', () => {
    const [warning, ...others] = warningsOf(threeNurses([daily('E'), daily('L')], [], 32))
    expect(others).toEqual([])
    expect(warning.about).toBe('contracts')
    expect(say(warning.text)).toContain('The period needs 224 hours; the contracts give 192')
  })

  test('a least of free days and a longest run both limit work', () => {
    const lines = [daily('E'), daily('L')]
    const free = newRule(count, { range: { least: 5 }, of: [FREE], span: 'period', charge: 'each' }, 'must')
    expect(told(threeNurses(lines, [free]))).toEqual(['The period needs 28 shifts; your rules allow 27.'])
    const alternate = newRule(runLength, { of: [WORK], range: { most: 1 } }, 'must')
    expect(told(threeNurses(lines, [alternate]))).toEqual(['The period needs 28 shifts; your rules allow 21.'])
  })

  test('one week, though the period adds up', () => {
    const line = { ...cover('N', { usual: {} }), dates: { '2027-02-08': { least: 2 }, '2027-02-10': { least: 2 } } }
    expect(told(threeNurses([line], [atMost(1, NIGHT, 'must', 'week')]))).toEqual([
      'The week of 8–14 Feb needs 4 nights; your rules allow 3.',
    ])
  })

  test('a group by itself', () => {
    expect(told(threeNurses([daily('N', 1, 'senior')], [atMost(6, NIGHT)]))).toEqual([
      'The period needs 14 nights from “Seniors”; your rules allow 12.',
    ])
  })

  test.each([
    ['worked', { most: 1 }],
    ['off', { least: 1 }],
  ] as const)('weekends, by a rule on those %s', (state, range) => {
    const rule = newRule(weekendCount, { range, state, span: 'period', charge: 'each' }, 'must')
    expect(told(threeNurses([daily('E', 2)], [rule]))).toEqual([
      'The period needs 4 worked weekends; your rules allow 3.',
    ])
  })
})

describe('duties', () => {
  test('cover by the clock takes a nurse for each shift that it needs', () => {
    const ward = { ...smallWard({ Ann: '--', Bea: '--' }, ''), cover: [between('08:00', '20:00')] }
    expect(told(ward)).toEqual([])
    setDays(ward, 'ann', [2], { code: 'A', locked: true })
    expect(told(ward)).toEqual([expect.stringMatching(/2 Feb needs 2 nurses; only 1 is available/)])
  })

  test('a promised day off takes the nurse off the night before', () => {
    const ward = threeNurses([{ ...cover('N', { usual: {} }), dates: { '2027-02-03': { least: 3 } } }])
    setDays(ward, 'ann', [4], { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
    expect(told(ward)).toEqual([expect.stringMatching(/3 Feb needs 3 nurses on Night; only 2 are available/)])
    expect(told({ ...ward, daysOffBegin: 'night-end' })).toEqual([])
  })

  test('a night of two cells takes the hours of both', () => {
    // 14 × (8 + 8) hours against 2 × 80.
    const ward = smallWard({ Ann: '-'.repeat(14), Bea: '-'.repeat(14) }, 'N')
    ward.shifts[3].minutes = 480
    for (const nurse of ward.nurses) nurse.hoursPerWeek = 40
    expect(told(ward)[0]).toContain('The period needs 224 hours; the contracts give 160')
  })

  test('the night that is an hour shorter in spring counts so, and hides no shortage', () => {
    // 13 × 8 + 7 hours against 3 × 37. At 18 hours a week each has room for four nights, and the short one is no fifth.
    const period = { start: '2027-03-22', end: '2027-04-04' }
    expect(told({ ...threeNurses([daily('N')], [], 18.5), period })).toEqual([])
    const rule = newRule(contract, { margin: 0, side: 'over', charge: 'each' }, 'must')
    expect(told({ ...threeNurses([daily('N')], [rule], 18), period })).toEqual([
      'The period needs 14 nights; your rules allow 12.',
    ])
  })

  test('a nurse who joins later is not taken for one of a group', () => {
    // Cor is no senior, and takes one of the two Earlies on the 9th.
    const line = { ...cover('E', { usual: {} }), dates: { '2027-02-01': { least: 2 }, '2027-02-09': { least: 2 } } }
    const ward = threeNurses([line, daily('L', 0, 'senior')])
    ward.nurses[2].joins = '2027-02-08'
    setDays(ward, 'ann', [9], { code: 'AL', locked: true })
    expect(told(ward)).toEqual([])
  })
})

describe('days', () => {
  test('leave and promises take nurses away, and like days are told together', () => {
    const ward = threeNurses([daily('E'), daily('L')])
    setDays(ward, 'ann', [2, 3, 4], { code: 'AL', locked: true })
    setDays(ward, 'bea', [3, 4, 5], { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
    expect(told(ward)).toEqual(['3–4 Feb each need 2 nurses; only 1 is available.'])
  })

  test('last month’s night keeps a senior off the first Early', () => {
    const rule = newRule(succession, { first: [NIGHT], is: 'never', next: ['E'] }, 'must')
    const ward = threeNurses([daily('E', 2, 'senior')], [rule])
    setDays(ward, 'ann', [0], { code: 'N' })
    expect(told(ward)).toEqual(['Mon 1 Feb needs 2 nurses from “Seniors” on Early; only 1 is available.'])
  })

  test('a group has those who are in it on the day', () => {
    const ward = threeNurses([daily('E', 2, 'senior')])
    const [senior, other] = [true, false].map((is) =>
      ward.nurses.filter(({ groups }) => groups.includes('senior') === is),
    )
    senior[0].changes = [{ from: '2027-02-03', groups: [] }]
    other[0].changes = [{ from: '2027-02-05', groups: ['senior'] }]
    expect(told(ward)).toEqual(['3–4 Feb each need 2 nurses from “Seniors” on Early; only 1 is available.'])
  })

  test('a group with nobody in it', () => {
    const ward = threeNurses([daily('E', 1, 'new')])
    ward.groups.push({ id: 'new', name: 'Students' })
    expect(told(ward)).toEqual(['Every day needs 1 nurse from “Students” on Early; nobody is available.'])
  })
})

test.each(['demo', 'dutch-icu', 'twelve-hour', 'tokyo-three-shift'])('%s adds up', async (name) => {
  const ward = await findSample(name)?.load()
  expect(ward && warningsOf(ward).filter(({ about }) => about === 'musts')).toEqual([])
})

/** With cover of one or two a day, so that totals often fall short by little, and as often just do not. */
function tightWard(seed: number): Ward {
  const random = new Random(seed)
  const ward = randomWard(seed, { nurses: 5, days: 14, rules: 3, musts: seed % 2 ? 0.9 : 0.3 })
  if (seed % 3 === 0) return ward
  const codes = ward.shifts.filter(({ kind, minutes }) => kind === 'shift' && minutes > 0).map(({ code }) => code)
  const weight = random.below(4) > 0 ? 'must' : 5
  const tight = [
    atMost(1 + random.below(4), random.below(2) ? WORK : NIGHT, weight, random.below(2) ? 'week' : 'period'),
    newRule(contract, { margin: random.below(5), side: 'over', charge: 'each' }, weight),
    newRule(runLength, { of: [WORK], range: { most: 1 + random.below(2) } }, weight),
    newRule(weekendCount, { range: { most: 1 }, state: 'worked', span: { weeks: 2 }, charge: 'each' }, weight),
    newRule(weekendCount, { range: { least: 1 }, state: 'off', span: 'period', charge: 'each' }, weight),
  ]
  // Without the random rules and requests, which would often make the ward impossible whatever the warning says.
  for (const cell of Object.values(ward.cells).flatMap((row) => Object.values(row))) delete cell.requests
  const lines = codes.slice(0, 1 + random.below(2)).map((code) => daily(code))
  if (random.below(2) === 0)
    lines[0] = between(pick(random, ['00:00', '08:00', '22:00']), pick(random, ['06:00', '20:00', '23:30']))
  for (const { id: nurse } of ward.nurses.filter(() => random.below(2) === 0)) {
    const date = addDays(ward.period.end, 1 - random.below(4))
    changeCell(ward, { nurse, date }, { requests: [{ wants: 'this', days: [FREE], weight: 'must' }] })
  }
  return { ...ward, cover: lines, rules: numbered([tight[random.below(tight.length)]]) }
}

test('a warning about musts means that no roster is valid, and one about preferences that none is free', () => {
  const seen = { musts: 0, preferences: 0, totals: 0, weekends: 0 }
  for (let seed = 1; seed <= runs(200); seed++) {
    const ward = tightWard(seed)
    const warnings = warningsOf(ward).filter(({ about }) => about !== 'contracts')
    if (warnings.length === 0) continue
    const { about } = warnings[0]
    const optimum = optimumOf(planOf(ward).problem)
    if (about === 'musts') expect(optimum, `seed ${seed}`).toBeUndefined()
    else expect(optimum?.penalty ?? Infinity, `seed ${seed}`).toBeGreaterThan(0)
    seen[about === 'musts' ? 'musts' : 'preferences']++
    if (warnings.every(({ rules }) => rules.length > 0)) seen.totals++
    if (warnings.some(({ text }) => say(text).includes('weekend'))) seen.weekends++
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(2)
})
