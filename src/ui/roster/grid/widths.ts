// The widths of the columns, in pixels. They are worked out from the figures, so that nothing has to be measured.
import { t } from '@lingui/core/macro'
import { hoursFigure } from '../../../messages/hours'
import type { Violation } from '../../../planning/violations'
import { largest, sum } from '../../../ward/arithmetic'
import { figure } from '../../figures'
import { PENALTY, TOTALS, figureIn, totalColumns, totalWords, type FigureColumn } from './figure-columns'
import { costOf, type NurseTotals } from './nurse-totals'
import type { Sizes } from './sizes'

export type FigureWidths = Readonly<Record<FigureColumn['kind'], number>>

export const NAME_WIDTH = 148
const USUAL: FigureWidths = {
  hours: 60,
  nights: 39,
  weekends: 39,
  due: 48,
  worked: 48,
  credited: 52,
  balance: 52,
  'by-rule': 70,
  penalty: 84,
}
/** The columns that give way where the period and the other totals would else be cut off. */
const FIRST_HIDDEN = ['nights', 'weekends']
/** Pinned totals must leave room for so many days. */
const FEWEST_DAYS = 7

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
  const ofTotal = (column: FigureColumn): number[] => {
    const figures = totals.map((row) => figureIn(column, row))
    // Only in a balance can one nurse's figure be longer than the sum.
    const longest = [sum(figures), ...(column.kind === 'balance' && totals[0]?.account ? figures : [])]
    return longest.map((one) => widthOf(totalWords(column, one)))
  }
  const hours = totals.map(({ hours: worked, contractHours: due }) =>
    sum([widthOf(hoursFigure(worked)), due === undefined ? 0 : SEPARATOR + SMALL * widthOf(String(Math.round(due)))]),
  )
  const ofPenalty = (column: FigureColumn): number[] => rows.map((row) => penaltyWidth(column.violationsIn(row)))
  const ofRule = (column: FigureColumn): number =>
    largest([...ofPenalty(column), widthOf(figure(sum(rows.map((row) => costOf(column.violationsIn(row))))))])
  const atLeast = (usual: number, needs: number[], padding: number): number =>
    Math.max(usual, Math.ceil(largest(needs) + padding))
  return {
    ...USUAL,
    ...Object.fromEntries(totalColumns('all').map((one) => [one.kind, atLeast(USUAL[one.kind], ofTotal(one), 4)])),
    hours: atLeast(USUAL.hours, [...hours, ...ofTotal(TOTALS[0])], 3),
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
  /** The totals that stay in view beside the penalty, each with its distance from the right edge. */
  readonly pinned: readonly (Pick<FigureColumn, 'id' | 'kind'> & { readonly right: number })[]
  /** Of those and the penalty. */
  readonly pinnedWidth: number
}

/**
 * To show a whole row, the days first grow narrower and then two totals give way. One that scrolls in any case keeps both,
 * unless it shows the whole hours account. Beside a balance the totals stay in view, so that none is cut to another figure.
 */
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
    pinned: [],
    pinnedWidth: widths.penalty,
    width: NAME_WIDTH + days * day + sum(figures.map(({ id, kind }) => (hidden.includes(id) ? 0 : widths[kind]))),
  })
  const fits = [fit(dayWidth), fit(narrowDayWidth), fit(narrowDayWidth, FIRST_HIDDEN)]
  const whole = fits.find(({ width }) => width <= room)
  if (whole || !figures.some(({ kind }) => kind === 'balance')) return whole ?? fits[0]

  const scrolling = fits[figures.some(({ kind }) => kind === 'due') ? 2 : 1]
  const totals = figures.filter(
    ({ id, kind }) => kind !== 'by-rule' && kind !== 'penalty' && !scrolling.hidden.includes(id),
  )
  const widthFrom = (first: number): number => widths.penalty + sum(totals.slice(first).map(({ kind }) => widths[kind]))
  if (NAME_WIDTH + FEWEST_DAYS * narrowDayWidth + widthFrom(0) > room) return fits[0]
  const pinned = totals.map(({ id, kind }, at) => ({ id, kind, right: widthFrom(at + 1) }))
  return { ...scrolling, pinned, pinnedWidth: widthFrom(0) }
}

function penaltyWidth(violations: readonly Violation[]): number {
  const musts = violations.filter(({ hard, unfilled }) => hard && unfilled === 0).length
  return widthOf(figure(costOf(violations))) + (musts > 0 ? BADGE_MARGIN + SMALL * widthOf(`${musts}!`) : 0)
}

function widthOf(text: string): number {
  const separators = text.replaceAll(/[\p{N}+−]/gu, '').length
  return DIGIT * (text.length - separators) + SEPARATOR * separators
}
