import { msg } from '@lingui/core/macro'
import type { Message } from '../messages/message'
import type { HoursSummary } from './hours-summary'

/** The headings of an account's figures. */
export const HOUR_TITLES: Readonly<Record<keyof HoursSummary, Message>> = {
  balanceBefore: msg`Balance before`,
  due: msg`Due`,
  worked: msg`Worked`,
  leave: msg`Leave`,
  sick: msg`Sick`,
  study: msg`Study`,
  other: msg`Other absence`,
  adjusted: msg`Adjusted`,
  paidOut: msg`Paid out`,
  balance: msg`Balance`,
  night: msg`Night hours`,
  sunday: msg`Sunday hours`,
  holiday: msg`Holiday hours`,
  leaveLeft: msg`Leave left`,
}

/** In the order in which a table shows them. */
export const ACCOUNT_COLUMNS = [
  'balanceBefore',
  'due',
  'worked',
  'leave',
  'sick',
  'study',
  'other',
  'adjusted',
  'balance',
  'night',
  'sunday',
  'holiday',
] as const
