// Two ways to write the same ward get the same verdicts.
import { expect, test } from 'vitest'
import { setLetter } from '../references/lettering'
import { rewriteFields } from '../references/rule-references'
import { randomWard } from '../testing/referee/random/ward'
import { runs } from '../testing/series'
import { verdictsOf } from '../testing/verdicts-of'
import { addDays, daysFrom, isWithin } from '../ward/calendar'
import { changeCell, isOnStaff } from '../ward/cells'
import { DAY_OFF, NIGHT, WORK, findShift, isTail } from '../ward/days'
import type { CoverLine, Rule, Shift, Ward } from '../ward/schema'
import { namesIn } from './rule'

function holds(count: number, pairOf: (ward: Ward) => [Ward, Ward]) {
  let judged = 0
  for (const seed of daysFrom(1, runs(count))) {
    const [one, other] = pairOf(randomWard(seed)).map(verdictsOf)
    expect(other, `seed ${seed}`).toEqual(one)
    judged += Object.keys(one).length
  }
  expect(judged).toBeGreaterThan(5 * runs(count))
}

test('renaming and reordering change no verdict', () => {
  holds(12, (ward) => {
    const other = structuredClone(ward)
    for (const [index, shift] of other.shifts.entries()) setLetter(other, shift, `${99 - index}`)
    const renamed = (id: string) => `${'zyxwvu'['abcd'.indexOf(id)] ?? 'g'}-${id}`
    for (const group of other.groups) group.id = renamed(group.id)
    for (const nurse of other.nurses) Object.assign(nurse, { id: renamed(nurse.id), groups: nurse.groups.map(renamed) })
    for (const line of other.cover) line.group &&= renamed(line.group)
    for (const rule of other.rules) {
      rule.fields = rewriteFields(rule, 'mapNurses', (ids) => ids.map(renamed).toReversed())?.fields ?? rule.fields
      rule.fields = rewriteFields(rule, 'mapDays', (days) => days.toReversed())?.fields ?? rule.fields
      rule.who &&= 'group' in rule.who ? { group: renamed(rule.who.group) } : { nurse: renamed(rule.who.nurse) }
    }
    other.cells = Object.fromEntries(Object.entries(other.cells).map(([id, cells]) => [renamed(id), cells]))
    for (const list of [other.shifts, other.nurses, other.groups, other.cover, other.rules, other.holidays])
      list.reverse()
    return [ward, other]
  })
})

test('cover by the clock is cover by shift, where the shifts follow each other', () => {
  const times = { E: ['07:00', '15:00'], L: ['15:00', '23:00'], N: ['23:00', '07:00'] }
  holds(12, (ward) => {
    for (const shift of ward.shifts.filter(({ kind }) => kind === 'shift')) delete shift.times
    const timed = Object.entries(times).flatMap(([code, [start, end]]) => {
      const shift = findShift(ward.shifts, code)
      return shift ? Object.assign(shift, { times: { start, end } }) : []
    })
    const [byShift, byClock]: CoverLine[][] = [[], []]
    for (const [index, line] of ward.cover.entries()) {
      const shift = timed[index % timed.length]
      // The small hours are those of the next date.
      if (shift.code === 'N' && !line.holidays && !line.dates) {
        const weekdays = line.weekdays.map((_, day) => line.weekdays[(day + 6) % 7])
        byClock.push({ ...line, weekdays, counts: { during: { start: '00:00', end: '06:00' } } })
      } else byClock.push({ ...line, counts: { during: shift.times } })
      byShift.push({ ...line, counts: { shifts: [shift.code] } })
    }
    return [
      { ...ward, cover: byShift },
      { ...ward, cover: byClock },
    ]
  })
})

/** The kinds that read real times or count duties. To the others, a second cell is a day worked and a blank is not. */
const OF_DUTIES = ['hours', 'contract-hours', 'count', 'rest-hours', 'weekly-rest', 'never-together', 'mentor']
const OF_FREE_DAYS = ['free-sundays', 'not-same-holiday', 'rest-day-in-return']

test('a night in two cells is a night in one with a blank after it', () => {
  holds(20, (ward) => {
    ward.daysOffBegin = 'midnight'
    const isOfDuties = (name: string) =>
      [WORK, NIGHT].includes(name) || (findShift(ward.shifts, name)?.worked && !isTail(ward.shifts, name))
    const meansTheSame = (rule: Rule) =>
      rule.kind === 'even-share'
        ? ['nights', 'hours'].includes(String(rule.fields.of))
        : [...OF_DUTIES, ...OF_FREE_DAYS].includes(rule.kind) && namesIn(rule, 'mapDays').every(isOfDuties)
    ward.rules = ward.rules.filter(meansTheSame)
    const night: Shift = {
      code: 'X',
      name: '',
      kind: 'shift',
      minutes: 930,
      worked: true,
      night: true,
      colour: '#000000',
    }
    const times = { start: '16:30', end: '09:00' }
    const one: Ward = { ...ward, shifts: [...ward.shifts, { ...night, times }] }
    const halves = [
      { ...night, times, minutes: 450, tail: 'x' },
      { ...night, code: 'x', night: undefined, minutes: 480 },
    ]
    const two: Ward = { ...structuredClone(ward), shifts: [...ward.shifts, ...halves] }
    for (const nurse of ward.nurses) {
      const cells = ward.cells[nurse.id]
      for (const date of Object.keys(cells).sort()) {
        const next = addDays(date, 1)
        const isOffNext = (cells[next]?.code ?? (isWithin(ward.period, next) ? DAY_OFF : undefined)) === DAY_OFF
        // A request of a day would be about the cell.
        for (const each of [one, two]) changeCell(each, { nurse: nurse.id, date }, { requests: undefined })
        if (!['E', 'L', 'N'].includes(cells[date]?.code ?? '') || !isOffNext) continue
        if (!isOnStaff(nurse, date) || !isOnStaff(nurse, next)) continue
        for (const each of [one, two]) changeCell(each, { nurse: nurse.id, date }, { code: 'X' })
        changeCell(two, { nurse: nurse.id, date: next }, { code: 'x' })
      }
    }
    return [one, two]
  })
})
