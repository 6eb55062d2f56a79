import { ACCOUNT_COLUMNS, HOUR_TITLES } from '../../accounts/hour-titles'
import { HOUR_FIGURES, type HourFigure, type HoursAccount } from '../../accounts/hours'
import { hoursFigure, signedHours } from '../../messages/hours'
import { say } from '../../messages/translator'

export type Column = HourFigure | 'balanceBefore' | 'adjusted' | 'balance'

const SELDOM_USED: ReadonlySet<Column> = new Set(['study', 'other', 'adjusted'])

export function columnsFor(accounts: readonly HoursAccount[]): Column[] {
  return ACCOUNT_COLUMNS.filter(
    (column) => !SELDOM_USED.has(column) || accounts.some((account) => hasFigure(account, column)),
  )
}

/** Whether the column adds up days. The others are the balance and its adjustments. */
export function isOfDays(column: Column): column is HourFigure {
  return HOUR_FIGURES.some((figure) => figure === column)
}

/** A balance of 0 is a figure, and so are adjustments that cancel out. */
export function hasFigure(account: HoursAccount, column: Column): boolean {
  if (account[column] !== 0) return true
  return column === 'adjusted' ? account.paidOut !== 0 : !isOfDays(column) && account.hasContract
}

export function columnTitle(column: Column): string {
  return say(HOUR_TITLES[column])
}

export function figureWords(column: Column, minutes: number): string {
  return (isOfDays(column) ? hoursFigure : signedHours)(minutes / 60)
}

/** Whole hours leave room for the minutes of the figures above and below. */
export function figureClass(words: string): string | undefined {
  return words.includes(':') ? undefined : 'whole'
}
