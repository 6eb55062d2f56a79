// Two nurses ask to swap: yes, or the rule that says no.
import { msg } from '@lingui/core/macro'
import { dateText, type Text } from '../../messages/message'
import { dayText, nurseText } from '../../rules/phrases'
import type { IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { isStaffed, shiftAt } from '../../ward/edits'
import type { Ward } from '../../ward/schema'
import { swapOf, type Swap } from '../../ward/swap'
import type { AdviceContext } from '../context'
import type { ProposedChange } from './changes'
import { ProposalScorer, type ChangeProposal } from './proposal-scorer'

/** Days before `firstOpenDay` are past, and stay as they are. */
export type SwapQuestion = Swap & { readonly firstOpenDay?: IsoDate }

/** The answer is yes when there is a proposal and it breaks nothing. A lock is no rule, since the planner names these cells. */
export type SwapAnswer = { readonly obstacle: Text } | { readonly proposal: ChangeProposal; readonly overLock: boolean }

export function* checkSwap(
  ward: Ward,
  { from, to, dates, firstOpenDay }: SwapQuestion,
  { plans }: AdviceContext,
): Generator<void, SwapAnswer> {
  const codeOf = (nurse: string, date: IsoDate): string => cellAt(ward, nurse, date).code ?? DAY_OFF
  const changes = swapOf(ward, from, to, dates)
    .dates.flatMap((date): ProposedChange[] => [
      { nurse: from, date, was: codeOf(from, date), code: codeOf(to, date) },
      { nurse: to, date, was: codeOf(to, date), code: codeOf(from, date) },
    ])
    .filter(({ was, code }) => was !== code)
  if (changes.length === 0) return { obstacle: msg`They have the same then, so there is nothing to swap.` }
  const idle = dates.find((date) => codeOf(from, date) === codeOf(to, date))
  if (idle !== undefined) {
    const [held, date] = [dayText(ward, [codeOf(from, idle)]), dateText(idle)]
    return { obstacle: msg`Both have ${held} on ${date}, so nothing would be exchanged that day. Choose another day.` }
  }
  for (const cell of changes) {
    const [nurse, date] = [nurseText(ward, [cell.nurse]), dateText(cell.date)]
    if (firstOpenDay && cell.date < firstOpenDay) {
      return { obstacle: msg`${date} is past. If they did swap, change the record by hand in the grid.` }
    }
    if (!isStaffed(ward, cell)) return { obstacle: msg`${nurse} is not on the staff on ${date}.` }
    if (shiftAt(ward, cell)?.kind === 'absence') {
      return { obstacle: msg`${nurse} is away on ${date}: ${{ absence: dayText(ward, [cell.was]) }}.` }
    }
  }
  const scorer = new ProposalScorer(ward, plans)
  yield
  const overLock = changes.some(({ nurse, date }) => cellAt(ward, nurse, date).locked)
  return { proposal: scorer.score(changes).proposal, overLock }
}
