import type { CoverLine, Days, Need, Rule, Ward } from '../../../ward/schema'
import type { Charge, Fields, Kind, Range, Span, Strip } from '../fields'
import { dateOf, dayOf } from '../time'
import type { Dice } from './dice'
import { timesOf } from './shifts'

export function randomWeight(dice: Dice): Rule['weight'] {
  return dice.pick(['must', 'must', 1, 10, 2.5])
}

function workDays(dice: Dice, ward: Ward): Days {
  const codes = ward.shifts.filter(({ worked }) => worked).map(({ code }) => code)
  return dice.pick([['@work'], ['@night'], dice.some(codes), dice.some([...codes, '@night'], 3)])
}

export function anyDays(dice: Dice, ward: Ward): Days {
  const free = dice.pick<Days>([['@free'], ['@free'], [''], ['@leave'], ['A'], ['', 'A']])
  return dice.pick([free, free, workDays(dice, ward), workDays(dice, ward), [...free, ...workDays(dice, ward)]])
}

function fieldMakers(dice: Dice, ward: Ward): { [K in Kind]: () => Fields[K] } {
  const length = dayOf(ward.period.end) - dayOf(ward.period.start) + 1
  const work = (): Days => workDays(dice, ward)
  const days = (): Days => anyDays(dice, ward)
  const charge = (): Charge => dice.pick(['once', 'each', 'each', 'squared'])
  const nurses = (): string[] => dice.some(ward.nurses.map(({ id }) => id))
  const range = (low: number, high: number, step = 1): Range => {
    const [least, most] = dice
      .times(2, 2, () => step * dice.int(low / step, Math.ceil(high / step)))
      .sort((a, b) => a - b)
    return dice.pick([{ least }, { most }, { most }, { least, most }, { least, most: least }])
  }
  /** A span, and a range that suits its length. */
  const total = (mostPerDay: number, step = 1): { span: Span; range: Range; charge: Charge } => {
    const [run, weeks] = [dice.int(1, 15), dice.int(1, 3)]
    const [span, size] = dice.pick<[Span, number]>([
      ['period', length],
      ['carried', length],
      ['carried', length],
      ['week', 7],
      [{ days: run }, run],
      [{ weeks }, 7 * weeks],
    ])
    return { span, range: range(0, mostPerDay * size, step), charge: charge() }
  }
  const strip = (): Strip => ({
    days: dice.times(1, 3, () => dice.pick([{ is: days() }, { is: days() }, { not: days() }, { is: ['@any'] }])),
    ...dice.maybe(0.3, { on: dice.pick([{ weekday: dice.int(0, 6) }, { day: dice.int(1, length) }]) }),
    ...dice.maybe(0.3, { amount: dice.pick([2, 0.5, 7.5]) }),
  })
  return {
    count: () => ({ of: days(), ...total(0.6) }),
    hours: () => {
      const fields = total(9, dice.pick([1, 0.25]))
      return { nights: fields.range.least === undefined ? dice.pick(['counted', 'exempt']) : 'counted', ...fields }
    },
    'contract-hours': () => ({
      margin: dice.pick([0, 4, 7.5, 30]),
      side: dice.pick(['over', 'under', 'either']),
      charge: charge(),
    }),
    'even-share': () => ({
      of: dice.pick(['nights', 'weekends', 'holidays', 'hours']),
      margin: dice.pick([0, 0, 1, 4]),
    }),
    'run-length': () => ({ of: days(), range: range(1, 4) }),
    gap: () => ({ of: days(), range: range(1, 7) }),
    succession: () => ({ first: days(), is: dice.pick(['never', 'always']), next: days() }),
    sequence: () => ({ first: days(), second: days(), third: days() }),
    'rest-hours': () => {
      const hours = dice.pick([8, 11, 11, 16, 16.5, 24, 48])
      const exception = { hours: hours - dice.pick([2, 3, 8]), onceInDays: dice.int(2, 10) }
      return { after: work(), hours, exception: dice.pick([null, exception]) }
    },
    'rest-after-run': () => ({ length: dice.int(1, 3), of: work(), hours: dice.pick([14, 24, 35.5, 46, 48, 72]) }),
    'days-off-after': () => ({ after: work(), days: dice.int(1, 3) }),
    'weekly-rest': () => {
      const hours = dice.pick([24, 35, 36, 47.5, 60])
      return {
        hours,
        span: dice.pick(['week', 'seven-days']),
        fortnight: dice.pick([null, hours + dice.pick([12, 24, 37])]),
      }
    },
    'rest-day-in-return': () => ({
      worked: dice.pick(['sunday', 'holiday', 'either']),
      within: dice.pick([1, 2, 3, 6, 13, 30]),
      side: dice.pick(['after', 'before-or-after']),
    }),
    'free-sundays': () => ({ least: dice.pick([15, 26, 46, 50, 51, 52]), span: dice.pick(['year', '52-weeks']) }),
    'not-same-holiday': () => ({}),
    'whole-weekend': () => ({ shifts: dice.pick([2, 2, 2, 3, 4]) }),
    'weekend-count': () => ({ state: dice.pick(['worked', 'off']), ...total(1 / 7) }),
    'weekend-runs': () => ({ most: dice.int(1, 3) }),
    'never-together': () => ({ on: dice.pick(['shift', 'shift', 'day']), nurses: nurses() }),
    mentor: () => ({ nurses: nurses() }),
    pattern: () => ({
      strips: dice.times(1, 2, strip),
      range: dice.pick([{ most: 0 }, range(0, 5), range(0, 5, 0.5)]),
      stretch: { ...dice.maybe(0.25, { from: dice.int(1, 3) }), ...dice.maybe(0.25, { to: dice.int(3, length + 2) }) },
      charge: charge(),
    }),
  }
}

/** One of each kind. */
export function randomRules(dice: Dice, ward: Ward): Rule[] {
  return Object.entries(fieldMakers(dice, ward)).map(([kind, make]) => {
    const fields: Rule['fields'] = make()
    const from = dateOf(dayOf(ward.period.start) - dice.int(0, 40))
    return {
      id: kind,
      kind,
      ...dice.maybe(0.5, {
        who: dice.pick([{ group: dice.pick(ward.groups).id }, { nurse: dice.pick(ward.nurses).id }]),
      }),
      weight: randomWeight(dice),
      ...dice.maybe(0.02, { off: true }),
      ...dice.maybe(fields.span === 'carried' ? 0.2 : 0, { carriesFrom: from }),
      fields,
    }
  })
}

const COVERED = [
  '08:00-20:00',
  '00:00-06:00',
  '22:00-06:00',
  '07:00-07:00',
  '00:00-00:00',
  '13:30-15:30',
  '06:00-09:00',
]

export function randomCover(dice: Dice, ward: Ward): CoverLine[] {
  const need = (): Need => {
    const [least, preferred, most] = dice.times(3, 3, () => dice.int(0, 2)).sort((a, b) => a - b)
    return {
      ...dice.maybe(0.7, { least }),
      ...dice.maybe(0.3, { preferred }),
      ...dice.maybe(0.4, { most }),
      ...dice.maybe(0.1, { weights: dice.pick([{ under: randomWeight(dice) }, { over: 7, underPreferred: 3 }]) }),
    }
  }
  const date = (): string => dateOf(dice.int(dayOf(ward.period.start) - 1, dayOf(ward.period.end) + 1))
  return dice.times(1, 3, (place) => {
    const usual = need()
    return {
      id: `c${place}`,
      counts: dice.pick([{ shifts: workDays(dice, ward) }, { during: timesOf(dice.pick(COVERED)) }]),
      ...dice.maybe(0.3, { group: dice.pick(ward.groups).id }),
      weekdays: dice.times(7, 7, () => (dice.chance(0.8) ? usual : need())),
      ...dice.maybe(0.3, { holidays: need() }),
      ...dice.maybe(0.3, { dates: { [date()]: need(), [date()]: need() } }),
      weights: {
        under: dice.pick(['must', 'must', 100]),
        over: dice.pick(['must', 'must', 30]),
        underPreferred: dice.pick([10, 10, 0, 'must']),
        overPreferred: dice.pick([10, 1, 0, 'must']),
      },
    }
  })
}
