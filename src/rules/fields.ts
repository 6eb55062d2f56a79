// The kinds of blank in a rule's sentence. The file's schema, the sentence and the rule editor all come from these.
import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import type { Message, Text } from '../messages/message'
import type { Charge } from '../problem/limits'
import { LIMITS, daysSchema, type Days, type Ward } from '../ward/schema'
import { countedText, dayText, nurseText, quantityText, type Range, type Unit } from './phrases'

/** How a blank is filled in. */
export type Input =
  | { readonly type: 'days'; readonly counted: boolean }
  | ({ readonly type: 'number' | 'range' } & Scale)
  | { readonly type: 'choice'; readonly options: Readonly<Record<string, Message>> }
  | { readonly type: 'switch'; readonly on: Message; readonly off: Message }
  | { readonly type: 'span' | 'step' | 'exception' | 'fortnight' | 'nurses' | 'strips' | 'stretch' }

export interface Field<Value> {
  readonly label: Message
  readonly input: Input
  /** It means nothing, and is not shown, unless the field of this name is set. */
  readonly needs?: string
  /** For how many days a total that slides reaches, if this field sets that. */
  reach?(value: Value): number
  readonly schema: z.ZodMiniType<Value>
  text(value: Value, ward: Ward): Text
  /** The value with every list of days in it changed, for fields that name shifts. */
  mapDays?(value: Value, change: (days: Days) => Days): Value
  /** The same, for fields that name nurses. */
  mapNurses?(value: Value, change: (ids: string[]) => string[]): Value
}

export interface Scale {
  readonly min: number
  readonly max: number
  readonly whole: boolean
  /** Without one, the sentence names the unit itself. */
  readonly unit?: Unit
}

export const COUNT: Scale = { min: 0, max: LIMITS.days, whole: true }
export const HOURS: Scale = { min: 0, max: LIMITS.hours, whole: false, unit: 'hour' }
/** A run becomes a window as long as itself, so it has a tighter limit than a count. */
export const RUN_DAYS: Scale = { min: 1, max: 62, whole: true, unit: 'day' }

export function scaleSchema({ min, max, whole }: Scale): z.ZodMiniType<number> {
  return (whole ? z.int() : z.number()).check(z.gte(min), z.lte(max))
}

/** Some shifts or kinds of day: "Early or Late", or when `counted`, "Early or Late shifts". */
export function daysField(label: Message, counted = false): Field<Days> {
  return {
    label,
    input: { type: 'days', counted },
    schema: daysSchema.check(z.minLength(1)),
    text: (days, ward) => (counted ? countedText(ward, days) : dayText(ward, days)),
    mapDays: (days, change) => change(days),
  }
}

export function nursesField(label: Message): Field<string[]> {
  return {
    label,
    input: { type: 'nurses' },
    schema: z.array(z.string()).check(z.minLength(1), z.maxLength(LIMITS.nurses)),
    text: (ids, ward) => nurseText(ward, ids),
    mapNurses: (ids, change) => change(ids),
  }
}

export function numberField(label: Message, scale: Scale): Field<number> {
  return {
    label,
    input: { type: 'number', ...scale },
    schema: scaleSchema(scale),
    text: (n) => quantityText(n, scale.unit),
  }
}

export function rangeField(label: Message, scale: Scale): Field<Range> {
  const end = z.optional(scaleSchema(scale))
  return {
    label,
    input: { type: 'range', ...scale },
    schema: z.strictObject({ least: end, most: end }).check(
      z.refine(({ least, most }) => least !== undefined || most !== undefined, 'range-ends'),
      z.refine(({ least = -Infinity, most = Infinity }) => least <= most, 'range-order'),
    ),
    text: (range) => quantityText(range, scale.unit),
  }
}

export function choiceField<Name extends string>(
  label: Message,
  options: Readonly<Record<Name, Message>>,
): Field<Name> {
  const names = Object.keys(options).filter((name): name is Name => name in options)
  return { label, input: { type: 'choice', options }, schema: z.enum(names), text: (name) => options[name] }
}

/** It stands outside the sentence, beside the weight. */
export const chargeField: Field<Charge> = choiceField(msg`A miss costs`, {
  once: msg`the same however large`,
  each: msg`more for each unit`,
  squared: msg`steeply more for each unit`,
})
