// The blanks of each kind of rule, as the JSON Schema gives them.
import type { Days, Rule } from '../../ward/schema'
import type { Row } from './row'

export interface Range {
  least?: number
  most?: number
}
export type Span = 'period' | 'carried' | 'week' | { days: number } | { weeks: number }
export type Charge = 'once' | 'each' | 'squared'

export interface Strip {
  days: ({ is: Days } | { not: Days })[]
  on?: { weekday: number } | { day: number }
  amount?: number
}

export interface Fields {
  count: { range: Range; of: Days; span: Span; charge: Charge }
  hours: { range: Range; span: Span; nights: 'counted' | 'exempt'; charge: Charge }
  'contract-hours': {
    margin: number
    side: 'over' | 'under' | 'either'
    charge: Charge
    carry?: boolean
    step?: number
  }
  'even-share': { of: 'nights' | 'weekends' | 'holidays' | 'hours'; margin: number }
  'run-length': { of: Days; range: Range }
  gap: { of: Days; range: Range }
  succession: { first: Days; is: 'never' | 'always'; next: Days }
  sequence: { first: Days; second: Days; third: Days }
  'rest-hours': { after: Days; hours: number; exception: { hours: number; onceInDays: number } | null }
  'rest-after-run': { length: number; of: Days; hours: number }
  'days-off-after': { after: Days; days: number }
  'weekly-rest': { hours: number; span: 'week' | 'seven-days'; fortnight: number | null }
  'rest-day-in-return': { worked: 'sunday' | 'holiday' | 'either'; within: number; side: 'after' | 'before-or-after' }
  'free-sundays': { least: number; span: 'year' | '52-weeks' }
  'not-same-holiday': Record<string, never>
  'whole-weekend': { shifts: number }
  'weekend-count': { range: Range; state: 'worked' | 'off'; span: Span; charge: Charge }
  'weekend-runs': { most: number }
  'never-together': { on: 'shift' | 'day'; nurses: string[] }
  mentor: { nurses: string[] }
  pattern: { strips: Strip[]; range: Range; stretch: { from?: number; to?: number }; charge: Charge }
}

export type Kind = keyof Fields

export interface Context {
  rule: Rule
  /** Everyone's rows. */
  rows: Row[]
  /** Whether the rule binds a nurse on a day of the period. */
  binds: (row: Row, day: number) => boolean
}

/** The size of each miss in a nurse's row. A size of 0 is no miss. */
export type Judge<K extends Kind> = (row: Row, fields: Fields[K], context: Context) => number[]

/** One miss for each case. */
export const oneEach = (cases: unknown[]): number[] => cases.map(() => 1)
