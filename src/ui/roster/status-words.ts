// The second line of the status: how a solve ended, what is known of the best roster, or what Solve would do.
import { t } from '@lingui/core/macro'
import { say } from '../../messages/translator'
import { keptText } from '../../planning/published-text'
import type { Outcome } from '../../solving/protocol'
import { datesOf } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import type { PublishedPolicy } from '../../ward/published'
import { figure } from '../figures'
import type { RosterStatus } from './roster-status'

/** A proof or a bound for a part says nothing of the whole roster. */
export function partWords(outcome: Outcome): string {
  return `${endWords(outcome)} ${t`Only the selected cells were solved.`}`
}

function hasLocks({ ward }: RosterStatus): boolean {
  const dates = datesOf(ward.period)
  return ward.nurses.some(({ id }) => dates.some((date) => cellAt(ward, id, date).locked))
}

export function boundWords(status: RosterStatus, bound: number): string {
  const penalty = figure(bound)
  return hasLocks(status)
    ? t`With these locks, no roster can score below ${penalty}.`
    : t`No roster can score below ${penalty}.`
}

export function idleWords(status: RosterStatus, outcome?: Outcome, policy?: PublishedPolicy): string {
  if (outcome && policy) return `${endWords(outcome)} ${say(keptText(status.ward, policy))}`
  if (status.published && !outcome) return t`Solve keeps close to the published roster.`
  if (status.unsolved) return t`Press Solve to fill the roster.`
  if (!outcome) return t`Solve goes on from this roster and keeps locked cells.`
  if (outcome.reason === 'proven') {
    // No locks could give less than a penalty of 0.
    const dependsOnLocks = status.report.score.penalty > 0 && hasLocks(status)
    return dependsOnLocks ? t`This is the best possible roster with these locks.` : t`This is the best possible roster.`
  }
  if (outcome.bound && status.report.hard === 0) return `${endWords(outcome)} ${boundWords(status, outcome.bound)}`
  return outcome.reason === 'stopped' ? t`Stopped.` : t`Finished: no better roster was found.`
}

function endWords({ reason }: Outcome): string {
  return reason === 'stopped' ? t`Stopped.` : t`Finished.`
}
