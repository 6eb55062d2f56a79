// Each nurse's account as numbers of hours, for the command line, the library and payroll.
import type { IsoDate, Period } from '../ward/calendar'
import type { Dated } from '../ward/on-date'
import { monthFrom } from '../ward/periods'
import type { Nurse, Ward } from '../ward/schema'
import { hoursAccountsOf, type HourFigure } from './hours'
import { leaveYearOn } from './leave'

export type HoursSummary = Readonly<
  Record<HourFigure | 'adjusted' | 'paidOut' | 'balanceBefore' | 'balance' | 'leaveLeft', number>
>

export interface NurseHours {
  readonly nurse: Nurse
  readonly hours: HoursSummary
}

/** A date that is not given is the open period's. Where that would be out of order, it closes the other's calendar month. */
export function datesFrom({ period }: Ward, { from, until }: Dated): Period {
  const firstOf = (date: IsoDate): IsoDate => `${date.slice(0, 8)}01`
  return {
    start: from ?? (until && until < period.start ? firstOf(until) : period.start),
    end: until ?? (from && from > period.end ? monthFrom(firstOf(from)).end : period.end),
  }
}

export function hoursSummaries(ward: Ward, period: Period, nurses?: Nurse[]): NurseHours[] {
  return hoursAccountsOf(ward, period, nurses).map((account) => ({
    nurse: account.nurse,
    hours: {
      due: inHours(account.due),
      worked: inHours(account.worked),
      leave: inHours(account.leave),
      sick: inHours(account.sick),
      study: inHours(account.study),
      other: inHours(account.other),
      night: inHours(account.night),
      sunday: inHours(account.sunday),
      holiday: inHours(account.holiday),
      adjusted: inHours(account.adjusted),
      paidOut: inHours(account.paidOut),
      balanceBefore: inHours(account.balanceBefore),
      balance: inHours(account.balance),
      leaveLeft: inHours(leaveYearOn(ward, account.nurse, period.end)?.left ?? 0),
    },
  }))
}

/** Every nurse of the ward, by id. */
export function hoursById(ward: Ward, period: Period): Record<string, HoursSummary> {
  return Object.fromEntries(hoursSummaries(ward, period, ward.nurses).map(({ nurse, hours }) => [nurse.id, hours]))
}

/** To six decimals, which leaves out the dust of adding sevenths. Adding 0 turns −0 into 0. */
function inHours(minutes: number): number {
  return Math.round((minutes / 60) * 1e6) / 1e6 + 0
}
