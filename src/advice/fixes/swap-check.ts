// Two nurses ask to swap: yes, or the rule that says no.
import { dateWords, dayWords, nurseWords } from '../../rules/words'
import type { IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { isStaffed, shiftAt } from '../../ward/edits'
import type { Ward } from '../../ward/schema'
import { swapOf, type Swap } from '../../ward/swap'
import type { Wording } from '../context'
import type { Change } from './changes'
import { ProposalScorer, type Proposal } from './proposal-scorer'

/** Days before `firstOpenDay` are past, and stay as they are. */
export type SwapQuestion = Swap & { readonly firstOpenDay?: IsoDate }

/** The answer is yes when there is a proposal and it breaks nothing. A lock is no rule, since she names these cells. */
export type SwapAnswer = { readonly obstacle: string } | { readonly proposal: Proposal; readonly overLock: boolean }

export function* checkSwap(
  ward: Ward,
  { from, to, dates, firstOpenDay }: SwapQuestion,
  { locale }: Wording = {},
): Generator<void, SwapAnswer> {
  const codeOf = (nurse: string, date: IsoDate): string => cellAt(ward, nurse, date).code ?? DAY_OFF
  const changes = swapOf(ward, from, to, dates)
    .dates.flatMap((date): Change[] => [
      { nurse: from, date, was: codeOf(from, date), code: codeOf(to, date) },
      { nurse: to, date, was: codeOf(to, date), code: codeOf(from, date) },
    ])
    .filter(({ was, code }) => was !== code)
  if (changes.length === 0) return { obstacle: 'They have the same then, so there is nothing to swap.' }
  for (const cell of changes) {
    const [name, when] = [nurseWords(ward, [cell.nurse]), dateWords(cell.date, cell.date, locale)]
    if (firstOpenDay && cell.date < firstOpenDay) {
      return { obstacle: `${when} is past. If they did swap, change the record by hand in the grid.` }
    }
    if (!isStaffed(ward, cell)) return { obstacle: `${name} is not on the staff on ${when}.` }
    if (shiftAt(ward, cell)?.kind === 'absence') {
      return { obstacle: `${name} is away on ${when}: ${dayWords(ward, [cell.was])}.` }
    }
  }
  const scorer = new ProposalScorer(ward, locale)
  yield
  const overLock = changes.some(({ nurse, date }) => cellAt(ward, nurse, date).locked)
  return { proposal: scorer.weigh(changes).proposal, overLock }
}
