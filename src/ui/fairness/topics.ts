import type { Figure, Topic } from '../../accounts/fairness'
import { plural } from '../../rules/words'
import { shortFigure } from '../figures'

export interface Column {
  readonly topic: Topic
  readonly title: string
  /** Says what the second number in each cell is. */
  readonly against: string
  readonly amount: (had: number) => string
}

export const COLUMNS: readonly Column[] = [
  { topic: 'hours', title: 'Hours', against: 'contract', amount: (had) => plural(had, 'hour') },
  { topic: 'nights', title: 'Nights', against: 'fair share', amount: (had) => plural(had, 'night') },
  { topic: 'weekends', title: 'Weekends', against: 'fair share', amount: (had) => plural(had, 'weekend') },
  { topic: 'holidays', title: 'Holidays', against: 'fair share', amount: (had) => plural(had, 'holiday') },
  {
    topic: 'requests',
    title: 'Requests granted',
    against: 'made',
    amount: (had) => `${plural(had, 'request')} granted`,
  },
]

export function figureWords({ topic, amount, against }: Column, { had, due }: Figure): string {
  if (due === undefined) return amount(had)
  return topic === 'requests' ? `${amount(had)}, of ${due}` : `${amount(had)}, ${against} ${shortFigure(due)}`
}

/** How far she is above what is due, which is what makes part-timers and full-timers comparable. */
export function excessOf({ had, due = had }: Figure): number {
  return had - due
}
