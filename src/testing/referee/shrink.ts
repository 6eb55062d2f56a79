// Makes a ward on which the scorer and the referee disagree short enough to read.
import type { Cell, Ward } from '../../ward/schema'
import { Row } from './row'
import { dateOf, daysFrom, weekdayOf } from './time'

const without = <T extends object>(object: T, ...keys: string[]): T =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T

const NURSE_KEYS = ['joins', 'leaves', 'cannotWork', 'changes', 'daysPerWeek', 'balance', 'adjustments', 'leave']

/** Edits, each of which takes something away if it is still there. */
function* edits(ward: Ward): Generator<(ward: Ward) => Ward> {
  for (const rule of ward.rules) yield (w) => ({ ...w, rules: w.rules.filter((each) => each !== rule) })
  for (const line of ward.cover) yield (w) => ({ ...w, cover: w.cover.filter((each) => each !== line) })
  for (const key of ['who', 'except', 'from', 'until', 'carriesFrom']) {
    yield (w) => ({ ...w, rules: w.rules.map((rule) => without(rule, key)) })
  }
  for (const key of ['group', 'holidays', 'dates', 'from', 'until'])
    yield (w) => ({ ...w, cover: w.cover.map((c) => without(c, key)) })
  for (const key of ['plannedPeriods', 'daysOffBegin', 'hoursDue', 'nightHours']) yield (w) => without(w, key)
  for (const day of ward.holidays) yield (w) => ({ ...w, holidays: w.holidays.filter((each) => each !== day) })
  for (const period of ward.plannedPeriods ?? []) {
    yield (w) => ({ ...w, plannedPeriods: w.plannedPeriods?.filter((each) => each !== period) })
  }
  yield (w) => ({ ...w, timeZone: 'UTC' })
  for (const { id } of ward.nurses) {
    yield (w) => ({ ...w, nurses: w.nurses.filter((nurse) => nurse.id !== id), cells: without(w.cells, id) })
  }
  for (const { id } of ward.nurses) {
    for (const key of NURSE_KEYS) {
      yield (w) => ({ ...w, nurses: w.nurses.map((nurse) => (nurse.id === id ? without(nurse, key) : nurse)) })
    }
    const change = (dates: string[], edit: (cell: Cell) => Cell) => (w: Ward) => {
      const cells = Object.entries(w.cells[id] ?? {})
        .map(([date, cell]) => [date, dates.includes(date) ? edit(cell) : cell] as const)
        .filter(([, cell]) => Object.keys(cell).length > 0)
      return id in w.cells ? { ...w, cells: { ...w.cells, [id]: Object.fromEntries(cells) } } : w
    }
    const dates = Object.keys(ward.cells[id] ?? {}).sort()
    for (const size of [512, 64, 8, 2, 1].filter((each) => dates.length < 70 * each)) {
      for (let first = 0; first < dates.length; first += size === 2 ? 1 : size) {
        const some = dates.slice(first, first + size)
        yield change(some, () => ({}))
        yield change(some, (cell) => without(cell, 'requests', 'locked'))
        yield change(some, (cell) => without(cell, 'times'))
        yield change(some, (cell) => without(cell, 'insteadOf'))
        yield change(some, (cell) => (cell.code ? { ...without(cell, 'insteadOf', 'times'), code: '' } : cell))
      }
    }
  }
  for (const { code, tail } of ward.shifts) {
    yield (w) => ({ ...w, shifts: w.shifts.filter((shift) => shift.code !== code && shift.code !== tail) })
    for (const key of ['changes', 'credit', 'from', 'until']) {
      yield (w) => ({ ...w, shifts: w.shifts.map((shift) => (shift.code === code ? without(shift, key) : shift)) })
    }
  }
}

export function shrink(ward: Ward, stillFails: (ward: Ward) => boolean): Ward {
  let least = ward
  for (const edit of edits(ward)) {
    const smaller = edit(least)
    if (JSON.stringify(smaller) !== JSON.stringify(least) && stillFails(smaller)) least = smaller
  }
  return least === ward ? ward : shrink(least, stillFails)
}

const brief = (value: unknown): string =>
  JSON.stringify(value)
    .replaceAll('"', "'")
    .replace(/'(\w+)':/g, '$1:')

/** Rows are written as in docs/rules.md, with `?` for an unknown day and `s` for sickness on a day off. */
export function describeWard(ward: Ward): string {
  const rows = ward.nurses.map((nurse) => new Row(ward, nurse))
  const known = rows.flatMap((row) => [...row.days, ...row.wholePeriod])
  const days = daysFrom(Math.min(...known), Math.max(...known))
  const letter = (row: Row, day: number): string =>
    (dateOf(day) === ward.period.start ? '[' : '') +
    (row.isSickOnDayOff(day) ? 's' : (row.code(day) ?? '?') || '-') +
    (dateOf(day) === ward.period.end ? ']' : '')
  return [
    brief(without(ward, 'format', 'version', 'name', 'shifts', 'groups', 'nurses', 'cover', 'rules', 'cells')),
    ...[...ward.rules, ...ward.cover].map(brief),
    ...ward.shifts.map((shift) => brief(without(shift, 'name', 'colour'))),
    `From ${dateOf(days[0])}; the period starts on weekday ${weekdayOf(rows[0].wholePeriod[0])}`,
    ...rows.flatMap((row) => [
      `${days
        .map((day) => letter(row, day))
        .join('')
        .replace(/(.)\1{19,}/g, (run, code) => `(${run.length} × ${code})`)} ${brief(without(row.nurse, 'name'))}`,
      ...Object.entries(ward.cells[row.nurse.id] ?? {})
        .filter(([, cell]) => cell.requests ?? cell.locked ?? cell.insteadOf ?? cell.times)
        .map(([date, cell]) => `  ${date} ${brief(cell)}`),
    ]),
  ].join('\n')
}
