// The blanks of a drawn pattern: strips of days, and the part of the period in which they are looked for.
import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import { listText, type Text } from '../messages/message'
import { LIMITS, daysSchema, weekdaySchema, type Ward } from '../ward/schema'
import type { Field } from './fields'
import { dayText, weekdayText } from './phrases'

/** Counted from 1, as the planner does. */
const dayOfPeriod = z.int().check(z.gte(1), z.lte(LIMITS.days))

const stripSchema = z.strictObject({
  days: z
    .array(z.union([z.strictObject({ is: daysSchema }), z.strictObject({ not: daysSchema })]))
    .check(z.minLength(1), z.maxLength(LIMITS.days)),
  /** Where its first day lies; anywhere, when absent. */
  on: z.optional(z.union([z.strictObject({ weekday: weekdaySchema }), z.strictObject({ day: dayOfPeriod })])),
  /** What each occurrence counts for; 1 when absent. */
  amount: z.optional(z.number().check(z.gt(0), z.lte(1e6))),
})

const stretchSchema = z.strictObject({ from: z.optional(dayOfPeriod), to: z.optional(dayOfPeriod) })

export type Strip = z.infer<typeof stripSchema>
export type DayStretch = z.infer<typeof stretchSchema>

function stripText({ days, on }: Strip, ward: Ward): Text {
  const sequence = days.map((day, index) => {
    const what = 'is' in day ? dayText(ward, day.is) : msg`not ${{ days: dayText(ward, day.not) }}`
    return index === 0 ? what : msg`then ${what}`
  })
  const strip = listText(sequence, 'comma')
  if (!on) return msg`“${strip}”`
  return 'weekday' in on
    ? msg`“${strip}” from a ${{ weekday: weekdayText(on.weekday) }}`
    : msg`“${strip}” from day ${{ day: on.day }}`
}

export const stripsField: Field<Strip[]> = {
  label: msg`Pattern`,
  input: { type: 'strips' },
  schema: z.array(stripSchema).check(z.minLength(1)),
  text: (strips, ward) =>
    listText(
      strips.map((strip) => stripText(strip, ward)),
      'or',
    ),
  mapDays: (strips, change) =>
    strips.map((strip) => ({
      ...strip,
      days: strip.days.map((day) => ('is' in day ? { is: change(day.is) } : { not: change(day.not) })),
    })),
}

export const stretchField: Field<DayStretch> = {
  label: msg`Days of the period`,
  input: { type: 'stretch' },
  schema: stretchSchema.check(z.refine(({ from = 1, to = Infinity }) => from <= to, 'day-order')),
  text({ from, to }) {
    if (to === undefined) return from === undefined ? msg`in the period` : msg`from day ${from} on`
    return msg`from day ${{ from: from ?? 1 }} to day ${to}`
  },
}
