// Small wards with a full roster, in which every kind of rule meets nights, absences, history and changes of the clocks.
import type { Nurse, Ward } from '../../../ward/schema'
import { addMonths, dateOf, dayOf } from '../time'
import { randomCells } from './cells'
import { Dice } from './dice'
import { randomCover, randomRules } from './rules'
import { randomShifts } from './shifts'

/** Zones, each with the days on which its clocks change. Santiago's change at midnight, and Lord Howe's by half an hour. */
const ZONES = [
  ['Europe/Berlin', '2027-03-28', '2027-10-31'],
  ['Europe/London', '2027-03-28', '2027-10-31'],
  ['America/New_York', '2027-03-14', '2027-11-07'],
  ['America/Santiago', '2027-04-04', '2027-09-05'],
  ['Australia/Lord_Howe', '2027-04-04', '2027-10-03'],
  ['Asia/Tokyo', '2028-01-01', '2028-02-29'],
]

function randomPeriods(dice: Dice, around: number): Pick<Ward, 'period' | 'monthly' | 'plannedPeriods'> {
  const isMonthly = dice.chance(0.15)
  const length = dice.pick([7, 7, 14, 14, dice.int(3, 21)])
  const start = isMonthly
    ? dayOf(dateOf(around).slice(0, 8) + dice.pick(['01', '01', '16']))
    : around - dice.int(-2, length + 1)
  const plannedPeriods: Ward['period'][] = []
  for (let next = start, left = dice.pick([0, 0, 1, 2, 4]); left > 0; left--) {
    const first = dice.chance(0.2) ? next - dice.int(5, 20) : isMonthly ? addMonths(next, -1) : next - length
    if (dice.chance(0.85)) plannedPeriods.unshift({ start: dateOf(first), end: dateOf(next - 1) })
    next = first
  }
  return {
    period: { start: dateOf(start), end: dateOf((isMonthly ? addMonths(start, 1) : start + length) - 1) },
    ...(isMonthly && { monthly: true }),
    ...(plannedPeriods.length > 0 && { plannedPeriods }),
  }
}

function randomNurse(dice: Dice, ward: Ward, id: string): Nurse {
  const [start, end] = [dayOf(ward.period.start), dayOf(ward.period.end)]
  const [joins, leaves] = [dice.int(start - 20, end + 2), dice.int(start - 3, end + 3)]
    .sort((a, b) => a - b)
    .map(dateOf)
  const shifts = ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code)
  return {
    id,
    name: id,
    ...dice.maybe(0.9, { hoursPerWeek: dice.pick([40, 40, 37.5, 32, 20, 19.25, 0]) }),
    groups: ward.groups.filter(() => dice.chance(0.6)).map((group) => group.id),
    ...dice.maybe(0.25, { cannotWork: dice.some(shifts) }),
    ...dice.maybe(0.15, { joins }),
    ...dice.maybe(0.15, { leaves }),
  }
}

/** Some near the period. Last year's of the same name fell on the same date, or a few days from it. */
function randomHolidays(dice: Dice, { period }: Ward): Ward['holidays'] {
  const holidays = dice.times(0, 4, (place) => {
    const day = dice.int(dayOf(period.start) - dice.pick([0, 10]), dayOf(period.end) + 2)
    const name = (): string =>
      dice.pick([`Feast ${place}`, `Feast ${place}`, `Feast ${place}`, ` FEAST ${place}`, 'Feast 0', ''])
    const lastYear = addMonths(day, -12) + dice.pick([0, 0, dice.int(-12, 12)])
    return (dice.chance(0.8) ? [lastYear, day] : [day]).map((each) => ({ date: dateOf(each), name: name() }))
  })
  return [...new Map(holidays.flat().map((holiday) => [holiday.date, holiday])).values()]
}

export function randomWard(seed: number): Ward {
  const dice = new Dice(seed)
  const [timeZone, ...changes] = dice.pick(ZONES)
  const [first, length] = dice.pick([
    [5, 2],
    [5, 2],
    [4, 2],
    [4, 3],
    [5, 3],
    [6, 1],
    [6, 2],
  ])
  const ward: Ward = {
    format: 'wardroster',
    version: 2,
    name: `Seed ${seed}`,
    timeZone,
    ...randomPeriods(dice, dayOf(dice.pick(changes))),
    weekStart: dice.pick([0, 0, 6, 5, 2]),
    weekend: { first, length, nightBefore: dice.chance(0.4) },
    ...dice.maybe(0.5, { daysOffBegin: dice.pick(['midnight', 'night-end', 'night-end']) }),
    holidays: [],
    shifts: randomShifts(dice),
    groups: ['red', 'blue'].map((id) => ({ id, name: id })),
    nurses: [],
    cover: [],
    rules: [],
    cells: {},
  }
  ward.holidays = randomHolidays(dice, ward)
  ward.nurses = dice.times(2, 4, (place) => randomNurse(dice, ward, 'abcd'[place]))
  ward.cover = randomCover(dice, ward)
  ward.rules = randomRules(dice, ward)
  const history = dice.chance(0.08) ? dice.int(360, 400) : dice.pick([0, 1, 3, 7, 14, 28, 31, 45])
  for (const { id } of ward.nurses) {
    ward.cells[id] = randomCells(dice, ward, dice.chance(0.8) ? history : dice.int(0, history))
  }
  return ward
}
