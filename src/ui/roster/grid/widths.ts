// The widths of the columns, in pixels. They are worked out from the figures, so that nothing has to be measured.
import { t } from '@lingui/core/macro'
import type { Violation } from '../../../planning/violations'
import { largest, sum } from '../../../ward/arithmetic'
import { figure, shortFigure } from '../../figures'
import { PENALTY, type FigureColumn } from './figure-columns'
import { costOf, type NurseTotals } from './nurse-totals'
import type { Sizes } from './sizes'

export type FigureWidths = Readonly<Record<FigureColumn['kind'], number>>

export const NAME_WIDTH = 148
const USUAL: FigureWidths = { hours: 60, nights: 39, weekends: 39, 'by-rule': 70, penalty: 84 }
/** The columns that give way where the period and the other totals would else be cut off. */
const FIRST_HIDDEN = ['nights', 'weekends']

/** Of a bold digit and a separator at 13 px, in the widest of the page's fonts. */
const DIGIT = 7.6
const SEPARATOR = 3.8
/** Small print, as a share of that. */
const SMALL = 0.8
const BADGE_MARGIN = 10
/** With more characters than this in a penalty and its count of musts, the word "must" has no room. */
const MOST_CHARACTERS = 4

export function mustsBadge(musts: number, amount: string): string {
  return String(musts).length + amount.length > MOST_CHARACTERS ? `${musts}!` : t`${musts} must`
}

/** The usual widths, or more where a figure needs it. `rows` are the violations of each row that shows a penalty. */
export function figureWidths(
  totals: readonly NurseTotals[],
  rows: readonly (readonly Violation[])[],
  total: number,
  rules: readonly FigureColumn[],
): FigureWidths {
  const ofTotal = (column: 'hours' | 'nights' | 'weekends'): number =>
    widthOf(shortFigure(sum(totals.map((row) => row[column]))))
  const hours = totals.map(({ hours: worked, contractHours: due }) =>
    sum([widthOf(shortFigure(worked)), due === undefined ? 0 : SEPARATOR + SMALL * widthOf(String(Math.round(due)))]),
  )
  const ofPenalty = (column: FigureColumn): number[] => rows.map((row) => penaltyWidth(column.violationsIn(row)))
  const ofRule = (column: FigureColumn): number =>
    largest([...ofPenalty(column), widthOf(figure(sum(rows.map((row) => costOf(column.violationsIn(row))))))])
  const atLeast = (usual: number, needs: number[], padding: number): number =>
    Math.max(usual, Math.ceil(largest(needs) + padding))
  return {
    hours: atLeast(USUAL.hours, [...hours, ofTotal('hours')], 3),
    nights: atLeast(USUAL.nights, [ofTotal('nights')], 4),
    weekends: atLeast(USUAL.weekends, [ofTotal('weekends')], 4),
    'by-rule': atLeast(USUAL['by-rule'], [0, ...rules.map(ofRule)], 6),
    penalty: atLeast(USUAL.penalty, [...ofPenalty(PENALTY), widthOf(figure(total))], 13),
  }
}

export interface Fit {
  /** The least; the days grow to fill the room. */
  readonly dayWidth: number
  /** The ids of the columns that give way. */
  readonly hidden: readonly string[]
  /** Of the whole row. */
  readonly width: number
}

/** To show a whole row, the days first grow narrower and then two totals give way. One that scrolls in any case keeps both. */
export function fitColumns(
  room: number,
  days: number,
  figures: readonly FigureColumn[],
  { dayWidth, narrowDayWidth }: Sizes,
  widths = USUAL,
): Fit {
  const fit = (day: number, hidden: readonly string[] = []): Fit => ({
    dayWidth: day,
    hidden,
    width: NAME_WIDTH + days * day + sum(figures.map(({ id, kind }) => (hidden.includes(id) ? 0 : widths[kind]))),
  })
  const fits = [fit(dayWidth), fit(narrowDayWidth), fit(narrowDayWidth, FIRST_HIDDEN)]
  return fits.find(({ width }) => width <= room) ?? fits[0]
}

function penaltyWidth(violations: readonly Violation[]): number {
  const musts = violations.filter(({ hard, unfilled }) => hard && unfilled === 0).length
  return widthOf(figure(costOf(violations))) + (musts > 0 ? BADGE_MARGIN + SMALL * widthOf(`${musts}!`) : 0)
}

function widthOf(text: string): number {
  const separators = text.replaceAll(/\p{N}/gu, '').length
  return DIGIT * (text.length - separators) + SEPARATOR * separators
}
