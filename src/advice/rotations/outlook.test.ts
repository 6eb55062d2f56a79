import { expect, test } from 'vitest'
import { Translator } from '../../messages/translator'
import { fromEveryWeek, periodMusts } from '../../planning/cycle-periods'
import { cycleFor, judgePattern, rowOfWeeks } from '../../planning/cycle-report'
import { planOf } from '../../planning/plan'
import { scoreCycle } from '../../problem/cycle'
import { kindOf } from '../../rules/catalogue'
import { contract } from '../../rules/kinds/contract-hours'
import { count } from '../../rules/kinds/count'
import { freeSundays } from '../../rules/kinds/free-sundays'
import { hours } from '../../rules/kinds/hours'
import { neverTogether } from '../../rules/kinds/never-together'
import { notSameHoliday } from '../../rules/kinds/not-same-holiday'
import { restDayInReturn } from '../../rules/kinds/rest-day-in-return'
import { restHours } from '../../rules/kinds/rest-hours'
import { weekendCount } from '../../rules/kinds/weekend-count'
import { weeklyRest } from '../../rules/kinds/weekly-rest'
import { PeriodIndex } from '../../rules/period-index'
import { newRule, numbered, type NewRule } from '../../rules/rule'
import { dutchIcu } from '../../samples/dutch-icu'
import { cover } from '../../samples/shorthand'
import { finished } from '../../slicing/finished'
import { Random } from '../../solver/random'
import { mustsBrokenFollowing } from '../../testing/followed-rotations'
import { pick } from '../../testing/random-edits'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { smallWard } from '../../testing/small-ward'
import { weeksOf } from '../../testing/weeks'
import { WEEK } from '../../ward/calendar'
import { FREE, NIGHT, WORK } from '../../ward/days'
import { monthFrom } from '../../ward/periods'
import { addRotation, inWeeks } from '../../ward/rotation-edits'
import type { Rotation, Ward } from '../../ward/schema'
import { outlookOf, type Outlook } from './outlook'
import { breachesOf } from './outlook-text'
import { proposeRotations } from './proposal'

const british = new Translator('en-GB')

/** Ann and Bea on 32 hours a week, month by month from February 2027. Their nights take one cell. */
function monthly(...rules: NewRule[]): Ward {
  const ward = smallWard({ Ann: '-', Bea: '-' }, '', rules)
  return {
    ...ward,
    period: monthFrom(ward.period.start),
    monthly: true,
    shifts: ward.shifts.filter(({ code }) => code !== 'n').map((shift) => ({ ...shift, tail: undefined })),
    nurses: ward.nurses.map((nurse) => ({ ...nurse, hoursPerWeek: 32 })),
    cells: {},
  }
}

/** Each rule that will break with its first period, when these nurses begin with the first weeks. */
function told(ward: Ward, pattern: string, nurses = ['ann']) {
  const [weeks, following] = [weeksOf(pattern), { ...ward }]
  addRotation(
    following,
    weeks,
    nurses.map((nurse, at) => ({ nurse, week: at % weeks.length })),
    'firm',
  )
  return breachesOf(ward, finished(outlookOf(following)), nurses)
}

const firstPeriods = (...args: Parameters<typeof told>) => told(...args).map(({ period }) => period.start)

/** Whether the designer would take the pattern for Ann. */
function isHeld(ward: Ward, pattern: string): boolean {
  const [periodIndex, weeks] = [new PeriodIndex(ward), weeksOf(pattern)]
  const cycle = cycleFor(periodIndex, 'ann', weeks.length)
  const further = fromEveryWeek(cycle, finished(periodMusts(ward, 'ann')))
  return [cycle, further].every((limits) => scoreCycle(limits, rowOfWeeks(periodIndex, weeks)).broken === 0)
}

const overContract = (margin: number) => newRule(contract, { margin, side: 'over', charge: 'each' }, 'must')

test('a month with three days more breaks the contract', () => {
  // March 2027 has five Mondays to Wednesdays: 19 shifts or 152 hours, against 32 × 31 / 7 = 141.71.
  const [{ text }] = told(monthly(overContract(8)), 'EEEE---')
  expect(british.say(text)).toMatch(/^Will break “.+” in \d+ of 36 periods, first in March 2027\. Ann, .+: 152 hours/)
  expect([10, 11].map((margin) => isHeld(monthly(overContract(margin)), 'EEEE---'))).toEqual([false, true])
})

test('a margin is given again in each period of a long cycle', () => {
  // 17 shifts in each four weeks are 8 hours over, and so 16 in the cycle.
  const ward = { ...monthly(overContract(8)), monthly: undefined }
  const weeks = 'EEEEE-- EEEE--- EEEE--- EEEE--- '.repeat(2).trim()
  expect(judgePattern(new PeriodIndex(ward), 'ann', weeksOf(weeks)).broken).toBe(0)
  expect(told(ward, weeks)).toEqual([])
})

test.each([
  // May 2027 is the first month with five Saturdays, of which Ann works the first, third and fifth.
  [
    'five weekends',
    newRule(weekendCount, { range: { most: 2 }, state: 'worked', span: 'period', charge: 'each' }, 'must'),
    '-----E- -------',
    '2027-05-01',
  ],
  // The night of Saturday 30 October has 9 hours, so that week has 33.
  [
    'a longer night',
    newRule(hours, { range: { most: 32 }, span: 'week', nights: 'counted', charge: 'each' }, 'must'),
    '--NNNN-',
    '2027-10-01',
  ],
  // From 23:00 on Saturday 27 March to 07:00 is 7 hours.
  ['a shorter rest', newRule(restHours, { after: [WORK], hours: 8, exception: null }, 'must'), '-----LE', '2027-03-01'],
  // From 15:00 on Saturday 27 March to the end of the week is 32 hours.
  [
    'a shorter weekly rest',
    newRule(weeklyRest, { hours: 33, span: 'week', fortnight: null }, 'must'),
    'EEEEEE-',
    '2027-03-01',
  ],
])('%s: no fault of the circle, but told with its month and never designed', (_, rule, pattern, first) => {
  const ward = monthly(rule)
  expect(judgePattern(new PeriodIndex(ward), 'ann', weeksOf(pattern)).broken).toBe(0)
  expect(firstPeriods(ward, pattern)).toEqual([first])
  expect(isHeld(ward, pattern)).toBe(false)
})

test.each(['year', '52-weeks'] as const)('free Sundays (%s) are a rate over 52 weeks', (span) => {
  // Every other Sunday is 26 of 52.
  const brokenAt = (least: number) =>
    judgePattern(
      new PeriodIndex(monthly(newRule(freeSundays, { least, span }, 'must'))),
      'ann',
      weeksOf('------E -------'),
    ).broken > 0
  expect([26, 27].map(brokenAt)).toEqual([false, true])
})

test('the day off in return for the last Sunday is looked for at the start of the cycle', () => {
  const ward = monthly(newRule(restDayInReturn, { worked: 'sunday', within: 2, side: 'after' }, 'must'))
  expect(['E-EEEEE', 'EE-EEEE'].map((pattern) => isHeld(ward, pattern))).toEqual([true, false])
})

test('holidays, rules between nurses and the most of a cover line are told too', () => {
  const holidays = ['2027-03-29', '2028-04-17'].map((date) => ({ date, name: 'Easter Monday' }))
  expect(firstPeriods({ ...monthly(newRule(notSameHoliday, {}, 'must')), holidays }, 'E------')).toEqual(['2028-04-01'])
  const line = { ...cover('E', { usual: { most: 1 } }), holidays: { most: 0 } }
  expect(firstPeriods({ ...monthly(), holidays, cover: [line] }, 'E------')).toEqual(['2027-03-01'])
  const apart = monthly({
    ...newRule(neverTogether, { ...neverTogether.initial(monthly()), nurses: ['bea'] }, 'must'),
    who: { nurse: 'ann' },
  })
  expect(firstPeriods(apart, 'E------', ['ann', 'bea'])).toEqual(['2027-02-01'])
  expect(firstPeriods(apart, 'E------', ['ann'])).toEqual([])
})

test('Table 5 of Brucker and others keeps every must in periods of four weeks, but not in months', () => {
  const [pattern, nurses] = ['DDLLL-- --DDNNN ---EEDD LL---LL EELL---', ['bram', 'daan', 'eva', 'farah', 'gijs']]
  expect(told(dutchIcu(), pattern, nurses)).toEqual([])
  // Bram begins March with its fifth week: 4 + 5 + 5 + 4 shifts and 2 more are 160 hours. Daan has 5 + 5 + 4 + 4 and 3: 168.
  expect(firstPeriods({ ...dutchIcu(), monthly: true }, pattern, nurses)).toEqual(['2027-03-01'])
})

test('a must that no pattern can keep in every month is kept in the open one, and told', () => {
  // 12 in February, where two weeks have 6. March has three days more, and some nurse works on one of them.
  const ward = monthly(
    newRule(count, { range: { least: 12, most: 12 }, of: [WORK], span: 'period', charge: 'each' }, 'must'),
  )
  const { rotations, outlook } = finished(proposeRotations(planOf(ward), { seed: 1 }))
  expect(rotations).toHaveLength(1)
  expect(outlook?.breaches.length).toBeGreaterThan(0)
  expect(outlook?.breaches.filter(({ periods }) => periods.includes(0))).toEqual([])
})

/** Like nurses under random musts, and one total that months of different lengths strain. */
function periodWard(seed: number): Ward {
  const random = new Random(seed)
  const drawn = randomWard(seed, { nurses: 3, rules: 3, musts: 0.6 })
  const span = pick(random, ['period', 'carried'] as const)
  const total = pick(random, [
    overContract(random.below(12)),
    newRule(
      count,
      { range: { most: 4 + random.below(8) }, of: [pick(random, [NIGHT, WORK])], span, charge: 'each' },
      'must',
    ),
    newRule(count, { range: { least: 8 + random.below(4) }, of: [FREE], span, charge: 'each' }, 'must'),
    newRule(weekendCount, { range: { most: 2 }, state: 'worked', span, charge: 'each' }, 'must'),
    newRule(hours, { range: { most: 32 }, span: 'week', nights: 'counted', charge: 'each' }, 'must'),
  ])
  return {
    ...drawn,
    ...(seed % 4 > 0 && { period: monthFrom(drawn.period.start), monthly: true }),
    nurses: ['n0', 'n1', 'n2'].map((id) => ({ id, name: id, groups: ['team'], hoursPerWeek: 32 })),
    cover: [cover(WORK, { usual: { least: 2 } })],
    rules: numbered([total, ...drawn.rules.map((rule) => ({ ...rule, who: undefined }))]).map((rule, at) => ({
      ...rule,
      id: `r${at}`,
    })),
    cells: {},
    rotations: undefined,
  }
}

/** What the plain report finds in the nurses' rows, after a check that the outlook tells just that. */
function brokenAsTold(ward: Ward, patterns: readonly Pick<Rotation, 'weeks' | 'places'>[], outlook: Outlook) {
  const isOfRow = ({ rule }: { rule: string }) =>
    ward.rules.some((one) => one.id === rule && 'rowLimits' in kindOf(one))
  const broken = mustsBrokenFollowing(ward, patterns, outlook.periods.length).filter(isOfRow)
  const cases = outlook.breaches
    .filter(isOfRow)
    .flatMap(({ nurse, rule, periods }) => periods.map((at) => `${nurse} ${rule} ${outlook.periods[at].start}`))
  expect(new Set(cases)).toEqual(new Set(broken.map(({ nurse, rule, period }) => `${nurse} ${rule} ${period.start}`)))
  return broken
}

test('on random wards, a designed rotation keeps the total in every period, and any other breach is told', () => {
  let designs = 0
  for (let seed = 1; seed <= runs(2); seed++) {
    const ward = periodWard(seed)
    const { rotations, outlook } = finished(proposeRotations(planOf(ward), { weeks: 3, seed }))
    if (!outlook) continue
    const ofTotal = brokenAsTold(ward, rotations, outlook).filter(({ rule }) => rule === 'r0')
    expect(ofTotal, `seed ${seed}`).toEqual([])
    designs++
  }
  expect(designs).toBeGreaterThan(runs(2) / 2)
})

test('on random wards, the outlook of any pattern has just what each period’s report will have', () => {
  let breaches = 0
  for (let seed = 1; seed <= runs(2); seed++) {
    const [ward, random] = [periodWard(seed), new Random(seed)]
    const codes = ['', ...ward.shifts.map(({ code }) => code)]
    const weeks = inWeeks(Array.from({ length: 2 * WEEK }, () => pick(random, codes)))
    const [places, following] = [[{ nurse: 'n0', week: 1 }], { ...ward }]
    addRotation(following, weeks, places, 'prefer')
    breaches += brokenAsTold(ward, [{ weeks, places }], finished(outlookOf(following))).length
  }
  expect(breaches).toBeGreaterThan(5)
})
