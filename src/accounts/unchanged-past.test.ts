// The two promises of a ward that changes over time: the past stays as it was, and its parts add up.
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { planOf } from '../planning/plan'
import { reportInSteps, reportOn } from '../planning/report'
import { finished } from '../slicing/finished'
import { Random } from '../solver/random'
import { editsFrom } from '../testing/dated-edits'
import { wardWith } from '../testing/one-nurse'
import { pick } from '../testing/random-edits'
import { randomWard } from '../testing/random-ward'
import { runs } from '../testing/series'
import { wardFault } from '../validation/ward-fault'
import { sum } from '../ward/arithmetic'
import { WEEK, addDays, datesOf, type Period } from '../ward/calendar'
import { cellAt, changeCell, isOnStaff, writeRoster } from '../ward/cells'
import { staffIn } from '../ward/on-date'
import { neighbourPeriod, turnToPeriod } from '../ward/periods'
import type { Ward } from '../ward/schema'
import { fairnessOf } from './fairness'
import { HOUR_FIGURES, creditedOf, hoursAccountOf } from './hours'

/** Gives the blanks of the open period shifts, with some leave and days off. */
function fill(random: Random, ward: Ward): void {
  const codes = ['', 'A', ...ward.shifts.flatMap(({ code, times }) => (times ? [code, code, code, code] : []))]
  for (const nurse of ward.nurses) {
    for (const date of datesOf(ward.period).filter((one) => isOnStaff(nurse, one))) {
      if (cellAt(ward, nurse.id, date).code === undefined)
        changeCell(ward, { nurse: nurse.id, date }, { code: pick(random, codes) })
    }
  }
}

/** All that the planner is told of a period. */
function figuresOf(open: Ward, period: Period) {
  const ward = { ...open, period }
  const plan = planOf(ward)
  const { score, violations, nurses } = finished(reportInSteps(plan))
  const staff = staffIn(ward)
  return {
    score,
    violations: violations
      .map(({ nurse, message, cost, cells }) => JSON.stringify([nurse, say(message), cost, cells]))
      .sort(),
    totals: nurses.filter(({ id }) => staff.some((nurse) => nurse.id === id)),
    hours: staff.map((nurse) => ({ ...hoursAccountOf(open, nurse, period), nurse: nurse.id })),
    fairness: fairnessOf(plan, 'year').nurses.map((row) => ({ ...row, nurse: row.nurse.id })),
  }
}

test('after any edit from a date, each earlier period has the same score, violations, hours and fairness', () => {
  for (let seed = 1; seed <= runs(3); seed++) {
    const random = new Random(seed)
    let ward = randomWard(seed, { nurses: 4, days: 12 })
    const of = pick(random, ['nights', 'weekends', 'hours'])
    ward.rules.push({ id: 'share', kind: 'even-share', weight: 1, fields: { of, margin: 0 } })
    const periods = [1, 2].map(() => {
      const { period } = ward
      fill(random, ward)
      turnToPeriod(ward, neighbourPeriod(ward, 1))
      return period
    })
    const before = periods.map((period) => figuresOf(ward, period))
    const from = addDays(ward.period.start, pick(random, [0, 0, 0, 2]))
    const edits = random.shuffled(Object.entries(editsFrom(random, from)))
    for (const [name, edit] of edits) {
      ward = produce(ward, edit)
      expect(wardFault(ward), `seed ${seed}, ${name}`).toBeUndefined()
      expect(figuresOf(ward, periods[1]), `seed ${seed}, ${name}`).toEqual(before[1])
    }
    expect(figuresOf(ward, periods[0]), `seed ${seed}`).toEqual(before[0])
  }
})

/** Periods of one to ten weeks, or so, that together are the year. */
function cutsOf(random: Random, year: Period): Period[] {
  const periods: Period[] = []
  for (let start = year.start; start <= year.end; start = addDays(periods[periods.length - 1].end, 1)) {
    const end = addDays(start, WEEK + random.below(63))
    periods.push({ start, end: addDays(end, WEEK) < year.end ? end : year.end })
  }
  return periods
}

test('a nurse who leaves in mid-week keeps the credit for the leave before it', () => {
  const ward = wardWith([], 'AA', { nurse: { hoursPerWeek: 40, leaves: '2027-02-02' } })
  ward.shifts = ward.shifts.map((shift) => (shift.kind === 'absence' ? { ...shift, credit: 'contract' } : shift))
  // Two days of 8 hours, as before the date of leaving was entered.
  expect(creditedOf(hoursAccountOf(ward, ward.nurses[0]))).toBe(16 * 60)
})

test('a year’s account is the sum of its periods, however it is cut and whichever is open', () => {
  for (let seed = 1; seed <= runs(2); seed++) {
    const random = new Random(seed)
    const drawn = randomWard(seed, { nurses: 3 })
    const year = { start: addDays(drawn.period.start, -100), end: addDays(drawn.period.start, 264) }
    const filled = produce({ ...drawn, period: year }, (draft) => {
      const { hours, days, credit } = editsFrom(random, pick(random, datesOf(year)))
      for (const edit of [hours, days, credit]) edit(draft)
    })
    const whole = structuredClone(filled)
    fill(random, whole)
    const periods = cutsOf(random, year)
    const ward = { ...structuredClone(whole), period: periods[0] }
    for (const period of [...random.shuffled(periods), pick(random, cutsOf(random, year))]) turnToPeriod(ward, period)

    for (const nurse of ward.nurses) {
      const account = hoursAccountOf(whole, nurse, year)
      const parts = periods.map((period) => hoursAccountOf(ward, nurse, period))
      for (const figure of [...HOUR_FIGURES, 'adjusted'] as const)
        expect(sum(parts.map((part) => part[figure])), `seed ${seed}, ${figure}`).toBeCloseTo(account[figure])
      expect(parts[parts.length - 1].balance, `seed ${seed}`).toBeCloseTo(account.balance)
      for (const [at, { start }] of [...periods.entries()].slice(1)) {
        if (start !== nurse.balance?.on) expect(parts[at].balanceBefore).toBeCloseTo(parts[at - 1].balance)
      }
    }
  }
})

test('the hours beside the roster are those worked and credited in the account, whatever Solve may grant', () => {
  for (let seed = 1; seed <= runs(12); seed++) {
    const random = new Random(seed)
    const ward = randomWard(seed, { rules: 1 })
    const plan = planOf(ward)
    const rows = plan.problem.nurses.map(({ choices }) =>
      Uint8Array.from(choices, ({ members }) => pick(random, [...members, members[members.length - 1]])),
    )
    const roster = plan.periodIndex.toCodes(rows)
    const solved = structuredClone(ward)
    writeRoster(solved, roster)
    const paid = solved.nurses.map((nurse) => {
      const account = hoursAccountOf(solved, nurse)
      return (account.worked + creditedOf(account)) / 60
    })
    for (const report of [reportOn(ward, { roster }), reportOn(solved)])
      expect(
        report.nurses.map(({ hours }) => hours),
        `seed ${seed}`,
      ).toEqual(paid)
  }
})
