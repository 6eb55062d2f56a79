// How a stretch of time is divided: "By the clock" in docs/rules.md.
import type { Ward } from '../../ward/schema'
import type { Row } from './row'
import type { Interval } from './time'
import { clockTimes, isTimed, nightOf } from './words'

/** A shift of the ward on a day. */
interface Slot extends Interval {
  day: number
  code: string
}

/** The shifts that are on at some minute. */
export type Part = Slot[]

/** All times are minutes of the clock from the day's midnight. */
export function partsOf(ward: Ward, day: number, { start, end }: Interval): Part[] {
  const slots = ward.shifts
    .filter((shift) => !nightOf(ward, shift.code))
    .flatMap((shift) =>
      [-1, 0, 1]
        .filter((later) => isTimed(ward, shift, day + later))
        .map((later) => {
          const times = clockTimes(ward, shift, day + later)
          return {
            day: day + later,
            code: shift.code,
            start: times.start + 1440 * later,
            end: times.end + 1440 * later,
          }
        }),
    )
    .filter((slot) => slot.start < end && start < slot.end)
  const parts: Part[] = []
  const changes = new Set([start, ...slots.flatMap((slot) => [slot.start, slot.end])])
  for (let minute = start; minute < end; minute++) {
    if (!changes.has(minute)) continue
    const on = slots.filter((slot) => slot.start <= minute && minute < slot.end)
    if (!parts.some((part) => part.length === on.length && hasAll(part, on))) parts.push(on)
  }
  return parts
}

const hasAll = (part: Part, other: Part): boolean => other.every((slot) => part.includes(slot))
const hasMore = (part: Part, other: Part): boolean => part.length > other.length && hasAll(part, other)

export const forLeast = (parts: Part[]): Part[] =>
  parts.filter((part) => !parts.some((other) => other.length > 0 && hasMore(part, other)))

const isHandover = (part: Part): boolean => part.some((a) => part.some((b) => a.start > b.start && a.end > b.end))

export function forMost(parts: Part[]): Part[] {
  const rest = parts.filter((part) => !isHandover(part) || forLeast(parts).includes(part))
  return rest.filter((part) => !rest.some((other) => hasMore(other, part)))
}

/** How many of the part's shifts the nurse holds. */
export const held = (row: Row, part: Part): number => part.filter(({ day, code }) => row.code(day) === code).length

export const mayBeHeld = (row: Row, part: Part): number =>
  held(row, part) + Number(part.some(({ day }) => row.isOnStaff(day) && !row.isKnown(day)))
