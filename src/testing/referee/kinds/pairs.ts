import type { Ward } from '../../../ward/schema'
import { oneEach, type Judge } from '../fields'
import { forLeast, mayBeHeld, partsOf } from '../parts'
import type { Duty, Row } from '../row'
import { clockTimes, isTimed } from '../words'

const onTheWard = (row: Row): Duty[] => row.duties.filter(({ shift }) => shift.kind === 'shift')

function meet(ward: Ward, a: Duty, b: Duty): boolean {
  if (!isTimed(ward, a.shift, a.day) || !isTimed(ward, b.shift, b.day))
    return a.shift.code === b.shift.code && a.day === b.day
  const [first, second, apart] = [
    clockTimes(ward, a.shift, a.day),
    clockTimes(ward, b.shift, b.day),
    1440 * (b.day - a.day),
  ]
  return first.start < apart + second.end && apart + second.start < first.end
}

export const neverTogether: Judge<'never-together'> = (row, { on, nurses }, { rows, binds }) => {
  const isNamed = ({ nurse }: Row): boolean => nurses.includes(nurse.id)
  const place = rows.findIndex(({ nurse }) => nurse === row.nurse)
  return rows
    .filter((other) => other.nurse !== row.nurse && isNamed(other))
    .flatMap((other) => {
      const meetings =
        on === 'day'
          ? row.period.filter((day) => row.duty(day) && other.duty(day)).map((day) => [day])
          : onTheWard(row).flatMap((a) =>
              onTheWard(other)
                .filter((b) => meet(row.ward, a, b))
                .map((b) => [a.day, b.day]),
            )
      const wasCounted = (days: number[]): boolean =>
        isNamed(row) && rows.indexOf(other) < place && days.some((day) => binds(other, day))
      return oneEach(meetings.filter((days) => days.some((day) => row.touches(day)) && !wasCounted(days)))
    })
}

export const mentor: Judge<'mentor'> = (row, { nurses }, { rows }) => {
  const mentors = rows.filter(({ nurse }) => nurses.includes(nurse.id))
  return onTheWard(row)
    .filter(({ day }) => row.touches(day))
    .flatMap((duty) => {
      const parts = isTimed(row.ward, duty.shift, duty.day)
        ? partsOf(row.ward, duty.day, clockTimes(row.ward, duty.shift, duty.day))
        : [[{ ...duty, code: duty.shift.code }]]
      return oneEach(forLeast(parts).filter((part) => !mentors.some((each) => mayBeHeld(each, part) > 0)))
    })
}
