// Gives a random ward changes from a date, and all that the hours account reads.
import type { Cell, Nurse, Rule, Shift, Ward } from '../../../ward/schema'
import { dateOf, dayOf, minuteOf, onTheClock, type Times } from '../time'
import { shiftOf } from '../words'
import { Dice } from './dice'
import { timesOf } from './shifts'
import { randomWard } from './ward'

const CREDITS = ['fixed', 'contract', 'contract', 'rostered', 'rostered'] as const

/** Before the period, within it, at its edges or after it. */
function randomDate(dice: Dice, { period }: Ward): string {
  const [start, end] = [dayOf(period.start), dayOf(period.end)]
  const within = dice.int(start, end)
  return dateOf(
    dice.pick([start - dice.int(1, 40), start - dice.int(1, 7), start, within, within, end + dice.int(0, 3)]),
  )
}

const datesInOrder = (dice: Dice, ward: Ward, most: number): string[] =>
  [...new Set(dice.times(1, most, () => randomDate(dice, ward)))].sort()

function randomDates(dice: Dice, ward: Ward, probability: number): Pick<Rule, 'from' | 'until'> {
  const [from, until] = [randomDate(dice, ward), randomDate(dice, ward)].sort()
  return dice.maybe(probability, dice.pick([{ from }, { until }, { from, until }]))
}

/** Each end a little earlier or later, or now and then by hours. */
function moved(dice: Dice, { start, end }: Times): Times {
  const move = (time: string): string => {
    const minute = minuteOf(time) + dice.pick([0, 0, -60, -15, 7, 30, 90, dice.int(-400, 400)])
    return new Date(60_000 * minute).toISOString().slice(11, 16)
  }
  return { start: move(start), end: move(end) }
}

function datedShift(dice: Dice, ward: Ward, shift: Shift): Shift {
  const isAbsence = shift.kind === 'absence'
  const changes = datesInOrder(dice, ward, 2).map((from) => {
    const times = moved(dice, shift.times ?? timesOf('09:00-17:00'))
    const { start, end } = onTheClock(times)
    const minutes = Math.max(0, end - start - dice.pick([0, 30]))
    const credit = dice.maybe(isAbsence ? 0.6 : 0, { credit: dice.pick(CREDITS) })
    return {
      from,
      ...dice.pick([{ times, minutes }, { times, minutes }, { times }, { minutes }, { times: null }]),
      ...credit,
    }
  })
  return {
    ...shift,
    ...dice.maybe(isAbsence ? 0.8 : 0, { credit: dice.pick(CREDITS) }),
    ...dice.maybe(0.3, { changes }),
    ...randomDates(dice, ward, 0.15),
  }
}

function datedNurse(dice: Dice, ward: Ward, nurse: Nurse): Nurse {
  const codes = ward.shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code)
  const daysPerWeek = (): number => dice.pick([2.5, 3, 4, 5, 7])
  const changes = datesInOrder(dice, ward, 3).map((from) => ({
    from,
    ...dice.maybe(0.6, { hoursPerWeek: dice.pick([40, 38.5, 30, 19.25, 12, 0, null]) }),
    ...dice.maybe(0.2, { daysPerWeek: daysPerWeek() }),
    ...dice.maybe(0.5, { groups: ward.groups.filter(() => dice.chance(0.5)).map(({ id }) => id) }),
    ...dice.maybe(0.3, { cannotWork: dice.pick<string[]>([[], dice.some(codes)]) }),
  }))
  const hours = (): { on: string; hours: number } => ({
    on: randomDate(dice, ward),
    hours: dice.pick([-40, -7.5, -0.25, 3, 12.75, 200]),
  })
  const adjustments = dice
    .times(1, 3, hours)
    .sort((a, b) => dayOf(a.on) - dayOf(b.on))
    .map((each) => ({
      ...each,
      kind: each.hours < 0 && dice.chance(0.5) ? ('payout' as const) : ('correction' as const),
    }))
  const turn = dayOf(randomDate(dice, ward))
  const leave = [turn - 365, turn]
    .filter(() => dice.chance(0.8))
    .map((first) => ({ from: dateOf(first), until: dateOf(first + 364), hours: dice.pick([0, 37.5, 225]) }))
  return {
    ...nurse,
    ...dice.maybe(0.4, { daysPerWeek: daysPerWeek() }),
    ...dice.maybe(0.6, { changes }),
    ...dice.maybe(0.5, { balance: hours() }),
    ...dice.maybe(0.4, { adjustments }),
    ...dice.maybe(0.7, { leave }),
  }
}

function datedRule(dice: Dice, ward: Ward, rule: Rule): Rule {
  const [nurses, groups] = [[dice.pick(ward.nurses).id], [dice.pick(ward.groups).id]]
  const carry = { carry: true, ...dice.maybe(0.5, { step: dice.pick([2, 7.5, 16]) }) }
  return {
    ...rule,
    ...randomDates(dice, ward, 0.3),
    ...dice.maybe(0.2, { except: dice.pick([{ nurses }, { groups }, { nurses, groups }]) }),
    fields: { ...rule.fields, ...dice.maybe(rule.kind === 'contract-hours' ? 0.7 : 0, carry) },
  }
}

function asItHappened(dice: Dice, ward: Ward, cell: Cell): Cell {
  const shift = shiftOf(ward, cell.code)
  if (!shift) return cell
  const insteadOf = dice.pick(['', ...ward.shifts.filter((other) => other !== shift).map(({ code }) => code)])
  return {
    ...dice.maybe(shift.kind === 'absence' ? 0.2 : 0, { insteadOf }),
    ...cell,
    ...dice.maybe(0.08, { times: moved(dice, shift.times ?? timesOf('09:00-17:00')) }),
  }
}

export function randomDatedWard(seed: number): Ward {
  const [ward, dice] = [randomWard(seed), new Dice(-seed)]
  const study = ward.shifts.find(({ reason }) => reason === 'study')
  if (study) study.reason = dice.pick(['study', 'study', 'leave', 'other'])
  for (const cells of Object.values(ward.cells)) {
    for (const [date, cell] of Object.entries(cells)) cells[date] = asItHappened(dice, ward, cell)
  }
  return {
    ...ward,
    ...dice.maybe(0.6, { hoursDue: dice.pick(['calendar-days', 'working-days', 'working-days']) }),
    ...dice.maybe(0.5, {
      nightHours: timesOf(dice.pick(['20:00-06:00', '23:00-06:30', '00:00-04:00', '21:00-00:00'])),
    }),
    shifts: ward.shifts.map((shift) => datedShift(dice, ward, shift)),
    nurses: ward.nurses.map((nurse) => datedNurse(dice, ward, nurse)),
    cover: ward.cover.map((line) => ({ ...line, ...randomDates(dice, ward, 0.3) })),
    rules: ward.rules.map((rule) => datedRule(dice, ward, rule)),
  }
}
