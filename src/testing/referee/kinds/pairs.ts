import type { Ward } from '../../../ward/schema'
import { oneEach, type Judge } from '../fields'
import { forLeast, mayBeHeld, partsOf } from '../parts'
import type { Duty, Row } from '../row'
import { clockTimes } from '../words'

const onTheWard = (row: Row): Duty[] => row.duties.filter(({ shift }) => shift.kind === 'shift')

function meet(ward: Ward, a: Duty, b: Duty): boolean {
  if (!a.shift.times || !b.shift.times) return a.shift === b.shift && a.day === b.day
  const [first, second, apart] = [clockTimes(ward, a.shift), clockTimes(ward, b.shift), 1440 * (b.day - a.day)]
  return first.start < apart + second.end && apart + second.start < first.end
}

export const neverTogether: Judge<'never-together'> = (row, { on, nurses }, { rows, bound }) => {
  const isNamed = ({ nurse }: Row): boolean => nurses.includes(nurse.id)
  const wasCounted = (other: Row): boolean => isNamed(row) && bound.slice(0, bound.indexOf(row)).includes(other)
  const isInPeriod = ({ day }: Duty): boolean => row.wholePeriod.includes(day)
  return rows
    .filter((other) => other !== row && isNamed(other) && !wasCounted(other))
    .flatMap((other) =>
      on === 'day'
        ? oneEach(row.period.filter((day) => row.duty(day) && other.duty(day)))
        : onTheWard(row).flatMap((a) =>
            oneEach(onTheWard(other).filter((b) => meet(row.ward, a, b) && (isInPeriod(a) || isInPeriod(b)))),
          ),
    )
}

export const mentor: Judge<'mentor'> = (row, { nurses }, { rows }) => {
  const mentors = rows.filter(({ nurse }) => nurses.includes(nurse.id))
  return onTheWard(row)
    .filter(({ day }) => row.touches(day))
    .flatMap((duty) => {
      const parts = duty.shift.times
        ? partsOf(row.ward, duty.day, clockTimes(row.ward, duty.shift))
        : [[{ ...duty, code: duty.shift.code }]]
      return oneEach(forLeast(parts).filter((part) => !mentors.some((each) => mayBeHeld(each, part) > 0)))
    })
}
