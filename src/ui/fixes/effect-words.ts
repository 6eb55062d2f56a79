// What a proposal does to the figures of the status line.
import type { Proposal } from '../../advice/fixes/effect'
import { plural } from '../../rules/words'
import { figure } from '../figures'

export function effectWords({ effect: { broken, unfilled, penalty } }: Proposal): string {
  return [
    broken < 0 && 'Mends a must.',
    unfilled < 0 && `Fills ${plural(-unfilled, 'shift')}.`,
    unfilled > 0 && `Leaves ${plural(unfilled, 'more shift')} unfilled.`,
    penaltyWords(penalty),
  ]
    .filter(Boolean)
    .join(' ')
}

export function penaltyWords(change: number): string {
  if (change === 0) return 'The penalty stays the same.'
  return change > 0 ? `The penalty rises by ${figure(change)}.` : `The penalty falls by ${figure(-change)}.`
}
