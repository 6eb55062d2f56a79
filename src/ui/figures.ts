// Numbers on screen, in the browser's locale and the digits of the grid.
import { hoursFigure } from '../messages/hours'

const plain = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2, numberingSystem: 'latn' })
const rounded = new Intl.NumberFormat(undefined, { maximumFractionDigits: 1, numberingSystem: 'latn' })

export function figure(n: number): string {
  return plain.format(n)
}

/** To one decimal, for a narrow column. */
export function shortFigure(n: number): string {
  return rounded.format(n)
}

/** A total of hours, or of anything that is counted. */
export function totalFigure(of: string, n: number): string {
  return of === 'hours' ? hoursFigure(n) : shortFigure(n)
}

/** A contract is spoken of as 37.5 hours, but as 38:20. */
export function weeklyHours(hours: number): string {
  return Number.isInteger(4 * hours) ? figure(hours) : hoursFigure(hours)
}

/** "+20", "−5" or "0". */
export function signedFigure(n: number): string {
  return n === 0 ? figure(0) : `${n > 0 ? '+' : '−'}${figure(Math.abs(n))}`
}
