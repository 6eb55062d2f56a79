// The shape of the ward document, which is also the ward file.
import * as z from 'zod/mini'
import { isIsoDate } from './calendar'
import { isTimeZone } from './clock'

export const FORMAT = 'wardroster'
export const VERSION = 2

/** Sizes past which a ward is refused. They stand well above what wards bring. */
export const LIMITS = {
  /** Those who have left count too. */
  nurses: 1000,
  shifts: 100,
  days: 400,
  rules: 20_000,
  weight: 1_000_000,
  hours: 100_000,
  hoursPerWeek: 168,
  weeksOfLeave: 52,
  rotationWeeks: 26,
  groups: 2000,
  coverLines: 2000,
  rotations: 500,
  holidays: 10_000,
  published: 20_000,
  plannedPeriods: 20_000,
  /** Characters of any text, and of a shift's code or letter. */
  text: 5000,
  code: 100,
  /** Entries in a list of shifts or kinds of day. */
  daysListed: 500,
  depth: 32,
  /** Values in one shift, nurse, rule, cell or published version. */
  valuesInPart: 500_000,
  /** Readings of a cell that it takes to score the period. */
  work: 100_000_000,
} as const

// A check's last argument names its sentence in `validation/shape-fault.ts`.
// Ids are keys of plain objects, so the names that every object inherits are no ids.
const id = z.string().check(
  z.minLength(1),
  z.refine((text) => !(text in Object.prototype), 'id'),
)
const date = z.string().check(z.refine(isIsoDate, 'date'))
const time = z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'time'))
const times = z.strictObject({ start: time, end: time })
const period = z.strictObject({ start: date, end: date })
const flag = z.optional(z.literal(true))
/** The dates on which something holds, both included. It has no end where one is absent. */
const dated = { from: z.optional(date), until: z.optional(date) }
const heads = z.int().check(z.gte(0), z.lte(LIMITS.nurses))

export const weekdaySchema = z.int().check(z.gte(0), z.lte(6))

/** Codes of shifts, '' for a day off, or the kinds of day in `days.ts`. A day that is any of them is meant. */
export const daysSchema = z.array(z.string()).check(z.maxLength(LIMITS.daysListed))

const weight = z.union([z.number().check(z.gte(0), z.lte(LIMITS.weight)), z.literal('must')])

/** Paid minutes. */
const minutes = z.int().check(z.gte(0), z.lte(2880))
const hours = z.number().check(z.gte(-LIMITS.hours), z.lte(LIMITS.hours))
const hoursPerWeek = z.number().check(z.gte(0), z.lte(LIMITS.hoursPerWeek))
const daysPerWeek = z.number().check(z.gte(0.5), z.lte(7))
const groupIds = z.array(id).check(z.maxLength(LIMITS.groups))

/** What a day of an absence is worth: its `minutes`, a day of the nurse's contract, or the shift that it replaced. */
const credit = z.enum(['fixed', 'contract', 'rostered'])

/** What holds from a date on. A key that is absent stays as it was, and null takes it away. */
const shiftChange = z.strictObject({
  from: date,
  times: z.optional(z.nullable(times)),
  minutes: z.optional(minutes),
  credit: z.optional(credit),
})

const nurseChange = z.strictObject({
  from: date,
  hoursPerWeek: z.optional(z.nullable(hoursPerWeek)),
  daysPerWeek: z.optional(daysPerWeek),
  groups: z.optional(groupIds),
  cannotWork: z.optional(daysSchema),
})

const shift = z.strictObject({
  /** What cells and rules call it. It is also its letter in the grid, unless it has a `letter`. */
  code: z.string().check(z.maxLength(LIMITS.code), z.regex(/^[^@\s](.*\S)?$/, 'code')),
  letter: z.optional(z.string().check(z.minLength(1), z.maxLength(LIMITS.code))),
  name: z.string(),
  /** The solver hands out an absence only where it was asked for. */
  kind: z.enum(['shift', 'absence']),
  /** What an absence is for. */
  reason: z.optional(z.enum(['leave', 'sick', 'study', 'other'])),
  times: z.optional(times),
  minutes,
  credit: z.optional(credit),
  /** Whether it counts as a day worked, as a study day does and leave does not. */
  worked: z.boolean(),
  night: flag,
  /** The solver never hands it out. */
  byHand: flag,
  /** The code that fills the next cell, for a night that takes two. */
  tail: z.optional(z.string()),
  colour: z.string().check(z.regex(/^#[\da-f]{6}$/i, 'colour')),
  /** The dates on which it is in use. */
  ...dated,
  /** By date. The shift's own keys hold before the first. Read them through `on-date.ts`. */
  changes: z.optional(z.array(shiftChange)),
})

const entitlement = z.strictObject({
  from: date,
  until: date,
  hours: z.number().check(z.gte(0), z.lte(LIMITS.hours)),
  /** The part of `hours` that was left from the year before; below 0 if that was overdrawn. */
  carried: z.optional(hours),
})

const nurse = z.strictObject({
  id,
  name: z.string(),
  hoursPerWeek: z.optional(hoursPerWeek),
  /** The days over which the weekly hours are usually spread; 5 when absent. */
  daysPerWeek: z.optional(daysPerWeek),
  groups: groupIds,
  /** Codes of the shifts that the nurse cannot work. */
  cannotWork: z.optional(daysSchema),
  /** The first and last days on the staff. */
  joins: z.optional(date),
  leaves: z.optional(date),
  /** By date. The nurse's own keys hold before the first. Read them through `on-date.ts`. */
  changes: z.optional(z.array(nurseChange)),
  /** The hours account at the start of that day. Above 0, more was worked than due. */
  balance: z.optional(z.strictObject({ on: date, hours })),
  /** What is added to the balance on a day. Hours that are paid out are below 0. */
  adjustments: z.optional(
    z.array(z.strictObject({ on: date, hours, kind: z.enum(['correction', 'payout']), note: z.optional(z.string()) })),
  ),
  /** The entitlement of each leave year. */
  leave: z.optional(z.array(entitlement)),
})

export const requestSchema = z.strictObject({
  wants: z.enum(['this', 'not']),
  days: daysSchema,
  weight,
  /** With the equal requests of the days beside it, it is one wish, which is granted or refused whole. */
  whole: flag,
})

const cell = z.strictObject({
  /** '' is a day off. With no code, a day of the period is a day off too, and any other day is unknown. */
  code: z.optional(z.string()),
  /** The code that an absence replaced; '' for a day off. */
  insteadOf: z.optional(z.string()),
  /** As really worked. Solve leaves such a cell alone. */
  times: z.optional(times),
  note: z.optional(z.string()),
  locked: flag,
  /** Set where the lock came with a range, and higher than that of the locks which the range already held. */
  lockLayer: z.optional(z.int().check(z.gte(1))),
  requests: z.optional(z.array(requestSchema)),
})

/** What each head costs below the least, above the most, and on either side of the preferred number. */
const coverWeights = z.strictObject({ under: weight, over: weight, underPreferred: weight, overPreferred: weight })

const need = z.strictObject({
  least: z.optional(heads),
  most: z.optional(heads),
  preferred: z.optional(heads),
  /** Where this day's weights differ from the line's. */
  weights: z.optional(z.partial(coverWeights)),
})

/** How many nurses some shifts need. A date's own need goes before a holiday's, and that before the weekday's. */
const coverLine = z.strictObject({
  id,
  /** Counts nurses on any of these shifts, or else those on duty at each minute of these times. */
  counts: z.union([z.strictObject({ shifts: daysSchema }), z.strictObject({ during: times })]),
  group: z.optional(id),
  /** From Monday. */
  weekdays: z.array(need).check(z.length(7)),
  holidays: z.optional(need),
  dates: z.optional(z.record(date, need)),
  weights: coverWeights,
  ...dated,
  /** The id of the line that held before `from`, of which this is the later version. */
  follows: z.optional(id),
})

const rule = z.strictObject({
  id,
  kind: z.string(),
  /** The planner's own name for it. Without one it goes by its sentence. */
  label: z.optional(z.string()),
  /** Everyone, when absent. */
  who: z.optional(z.union([z.strictObject({ group: id }), z.strictObject({ nurse: id })])),
  /** Those whom it leaves out. */
  except: z.optional(z.strictObject({ nurses: z.optional(z.array(id)), groups: z.optional(z.array(id)) })),
  weight,
  off: flag,
  ...dated,
  /** The id of the rule that held before `from`, of which this is the later version. */
  follows: z.optional(id),
  /** For a total that is carried over: periods that begin earlier were planned under another limit, and carry nothing. `from` when absent. */
  carriesFrom: z.optional(date),
  /** The blanks of its sentence. Each kind of rule checks its own. */
  fields: z.record(z.string(), z.unknown()),
})

/** Weeks that its nurses work in turn, month after month. */
const rotation = z.strictObject({
  id,
  name: z.string(),
  /** Seven codes each, from the ward's first day of the week; '' is a day off. */
  weeks: z.array(z.array(z.string()).check(z.length(7))).check(z.minLength(1), z.maxLength(LIMITS.rotationWeeks)),
  /** The first day of a week in which each nurse works the week that the nurse's place names. It holds no earlier period. */
  start: date,
  places: z.array(z.strictObject({ nurse: id, week: z.int().check(z.gte(0)) })),
  /** Whether the solver only starts from it, pays for each day that departs from it, or must keep it. */
  binds: z.enum(['start', 'prefer', 'firm']),
  /** It holds in the periods that begin on these dates. */
  ...dated,
  /** The id of the rotation that held before `from`, of which this is the later version. */
  follows: z.optional(id),
})

/** A shift's code, or all that is left of a shift that has been deleted since. */
const publishedCode = z.union([z.string(), z.strictObject({ name: z.string(), kind: shift.shape.kind })])

/** A period's roster as it was published. */
const version = z.strictObject({
  at: z.iso.datetime({ offset: true, error: 'moment' }),
  period,
  codes: z.array(publishedCode).check(z.maxLength(LIMITS.daysListed)),
  /** By nurse id, a number for each day: 0 for a day off, or a place in `codes`, counted from 1. */
  rows: z.record(id, z.array(z.int().check(z.gte(0)))),
})

const holiday = z.strictObject({ date, name: z.string(), fromRegion: flag })

/** Where the editor takes `holidays` from. Nothing else reads it. */
const holidayRegion = z.strictObject({
  /** The codes that date-holidays has for them. */
  country: id,
  state: z.optional(id),
  area: z.optional(id),
  name: z.string(),
  /** Of the holidays' names. */
  language: z.string().check(z.regex(/^[a-z]{2,3}$/, 'language')),
  /** No earlier date is filled in. */
  from: z.optional(date),
  /** Those that have been filled in, and never are again. */
  years: z.array(z.int()),
  struck: z.optional(z.array(z.strictObject({ date, name: z.string() }))),
})

const place = z.strictObject({ row: z.int().check(z.gte(0)), column: z.int().check(z.gte(0)) })

/** How the planner had the last spreadsheet read. */
const sheetLayout = z.strictObject({
  encoding: z.optional(z.string()),
  sheetName: z.optional(z.string()),
  layout: z.optional(z.string()),
  order: z.optional(z.enum(['dmy', 'mdy', 'ymd'])),
  layers: z.optional(z.enum(['first', 'last', 'both'])),
  name: z.optional(place),
  date: z.optional(place),
  /** With the size of the sheet on which they were pointed out. */
  shifts: z.optional(z.strictObject({ from: place, to: place, size: place })),
  /** The lines that the planner took in or out, by the text in the place of the name. */
  lines: z.optional(z.array(z.strictObject({ text: z.string(), isNurse: z.boolean() }))),
})

/** The planner's answers about spreadsheets. null is "leave out". One about a deleted nurse or shift is passed over. */
const sheetAnswers = z.strictObject({
  names: z.array(z.strictObject({ text: z.string(), nurse: z.nullable(z.string()) })),
  /** The text '' is a blank. One that `overrules` was given although the text is another shift's letter. */
  codes: z.array(z.strictObject({ text: z.string(), code: z.nullable(z.string()), overrules: flag })),
  layout: z.optional(sheetLayout),
})

/** `validation/` limits the lengths of its lists and texts. */
export const wardSchema = z.strictObject({
  /** For text editors. It is kept, and never fetched. */
  $schema: z.optional(z.string()),
  format: z.literal(FORMAT),
  /** A ward that has been read has the latest. The published type and JSON Schema still admit the first. */
  version: z.literal([1, VERSION]),
  /** Keeps its events in nurses' calendars apart from another ward's, whatever the two are called. */
  id: z.optional(id),
  /** It came from a benchmark file, so its roster can go out as one. */
  benchmark: flag,
  name: z.string(),
  timeZone: z.string().check(z.refine(isTimeZone, 'time-zone')),
  /** The period being planned. Cells on other dates are its past and its future. */
  period,
  /** Whether periods are months. Otherwise the next is as long as this one. */
  monthly: flag,
  /** The periods that were planned and left, in order, so that they open again as they were cut. */
  plannedPeriods: z.optional(z.array(period)),
  weekStart: weekdaySchema,
  weekend: z.strictObject({
    first: weekdaySchema,
    length: z.int().check(z.gte(1), z.lte(3)),
    /** Whether a night shift on the day before makes it a worked weekend. */
    nightBefore: z.boolean(),
  }),
  /** Whether a night that runs into a day off takes that day away. When absent it does, except in a benchmark's ward. */
  daysOffBegin: z.optional(z.enum(['midnight', 'night-end'])),
  holidays: z.array(holiday),
  holidayRegion: z.optional(holidayRegion),
  /** Whether a contract asks a seventh of its hours for each day, as when absent, or a fifth for each working day. */
  hoursDue: z.optional(z.enum(['calendar-days', 'working-days'])),
  /** What payroll counts as night hours; 22:00 to 06:00 when absent. */
  nightHours: z.optional(times),
  /** The first day of any one leave year, and what entitlements are worked out from. */
  leaveYear: z.optional(
    z.strictObject({
      firstDay: date,
      weeksOfLeave: z.optional(z.number().check(z.gte(0), z.lte(LIMITS.weeksOfLeave))),
      fullTimeHours: z.optional(hoursPerWeek),
    }),
  ),
  /** How many nurses may be on leave on one day. */
  mostOnLeave: z.optional(heads),
  shifts: z.array(shift),
  groups: z.array(z.strictObject({ id, name: z.string(), mostOnLeave: z.optional(heads) })),
  nurses: z.array(nurse),
  cover: z.array(coverLine),
  rules: z.array(rule),
  rotations: z.optional(z.array(rotation)),
  sheetAnswers: z.optional(sheetAnswers),
  /** Of all periods, oldest first. */
  published: z.optional(z.array(version)),
  /** By nurse id, then by date. */
  cells: z.record(id, z.record(date, cell)),
})

export type Ward = z.infer<typeof wardSchema>
export type Shift = z.infer<typeof shift>
export type Nurse = z.infer<typeof nurse>
export type Entitlement = z.infer<typeof entitlement>
export type NurseChange = z.infer<typeof nurseChange>
export type ShiftChange = z.infer<typeof shiftChange>
export type Holiday = z.infer<typeof holiday>
export type HolidayRegion = z.infer<typeof holidayRegion>
export type Cell = z.infer<typeof cell>
export type Request = z.infer<typeof requestSchema>
export type CoverLine = z.infer<typeof coverLine>
export type CoverWeights = z.infer<typeof coverWeights>
export type Need = z.infer<typeof need>
export type Rule = z.infer<typeof rule>
export type Rotation = z.infer<typeof rotation>
export type Version = z.infer<typeof version>
export type PublishedCode = z.infer<typeof publishedCode>
export type SheetLayout = z.infer<typeof sheetLayout>
export type Days = z.infer<typeof daysSchema>
