// What a proposal does to the figures of the status line.
import type { Proposal } from '../../advice/fixes/proposal-scorer'
import { plural } from '../../rules/words'
import { figure } from '../figures'

export function effectWords({ effect: { broken, unfilled, penalty }, opens }: Proposal): string {
  return [
    broken < 0 && 'Mends a must.',
    opens < 0 && `Fills ${plural(-opens, 'shift')}.`,
    opens > 0 && `Leaves ${plural(opens, 'more shift')} unfilled.`,
    opens === 0 && unfilled !== 0 && `Meets ${unfilled < 0 ? 'more' : 'less'} of the required cover.`,
    penaltyWords(penalty),
  ]
    .filter(Boolean)
    .join(' ')
}

export function penaltyWords(change: number): string {
  if (change === 0) return 'The penalty stays the same.'
  return change > 0 ? `The penalty rises by ${figure(change)}.` : `The penalty falls by ${figure(-change)}.`
}
