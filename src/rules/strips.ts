// The blanks of a drawn pattern: strips of days, and the part of the period in which they are looked for.
import * as z from 'zod/mini'
import { WEEKDAY_NAMES } from '../ward/calendar'
import { LIMITS, daysSchema, weekdaySchema, type Ward } from '../ward/schema'
import type { Field } from './fields'
import { dayWords } from './words'

/** Counted from 1, as she does. */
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

function stripWords({ days, on }: Strip, ward: Ward): string {
  const sequence = days.map((day) => ('is' in day ? dayWords(ward, day.is) : `not ${dayWords(ward, day.not)}`))
  const words = `“${sequence.join(', then ')}”`
  if (!on) return words
  return 'weekday' in on ? `${words} from a ${WEEKDAY_NAMES[on.weekday]}` : `${words} from day ${on.day}`
}

export const stripsField: Field<Strip[]> = {
  label: 'Pattern',
  input: { type: 'strips' },
  schema: z.array(stripSchema).check(z.minLength(1)),
  words: (strips, ward) => strips.map((strip) => stripWords(strip, ward)).join(' or '),
  mapDays: (strips, change) =>
    strips.map((strip) => ({
      ...strip,
      days: strip.days.map((day) => ('is' in day ? { is: change(day.is) } : { not: change(day.not) })),
    })),
}

export const stretchField: Field<DayStretch> = {
  label: 'Days of the period',
  input: { type: 'stretch' },
  schema: stretchSchema.check(z.refine(({ from = 1, to = Infinity }) => from <= to, 'ends before it starts')),
  words({ from, to }) {
    if (to === undefined) return from === undefined ? 'in the period' : `from day ${from} on`
    return `from day ${from ?? 1} to day ${to}`
  },
}
