// What a drop would do, as a badge beside each nurse and as a sentence for the one it is over.
import type { Drop } from '../../advice/drop-costs'
import { figure, signedFigure } from '../figures'

export interface DropBadge {
  readonly tone: 'must' | 'better' | 'worse' | 'barred'
  readonly text: string
}

/** Only characters that every font has: looking one up in other fonts stalls the page for a tenth of a second. */
export function dropBadge(drop: Drop): DropBadge {
  if ('obstacle' in drop) return { tone: 'barred', text: 'away' }
  if (drop.breaksMust) return { tone: 'must', text: '× must' }
  const { penalty } = drop.change
  if (mendsMust(drop)) return { tone: 'better', text: `fixes, ${signedFigure(penalty)}` }
  return { tone: penalty > 0 ? 'worse' : 'better', text: signedFigure(penalty) }
}

export function dropSentences(name: string, drop: Drop): string {
  if ('obstacle' in drop) return `${name} is away then, and cannot take it.`
  const { penalty } = drop.change
  const [by, way] = [figure(Math.abs(penalty)), penalty > 0 ? 'rises' : 'falls']
  return [
    `To ${name}.`,
    drop.breaksMust ? 'This breaks a must rule.' : mendsMust(drop) && 'This fixes a must rule.',
    penalty === 0 ? 'The penalty stays the same.' : `The penalty ${way} by ${by}.`,
    drop.overLock && 'It replaces a locked cell.',
  ]
    .filter(Boolean)
    .join(' ')
}

function mendsMust(drop: Drop): boolean {
  return 'change' in drop && drop.change.broken + drop.change.unfilled < 0
}
