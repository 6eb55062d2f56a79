// What a drop would do, as a badge beside each nurse and as a sentence for the one it is over.
import { t } from '@lingui/core/macro'
import type { Drop } from '../../advice/drop-costs'
import { figure, signedFigure } from '../figures'

export interface DropBadge {
  readonly tone: 'must' | 'better' | 'worse' | 'barred'
  readonly text: string
}

/** Only characters that every font has: looking one up in other fonts stalls the page for a tenth of a second. */
export function dropBadge(drop: Drop): DropBadge {
  if ('obstacle' in drop) return { tone: 'barred', text: t`away` }
  if (drop.breaksMust) return { tone: 'must', text: t`× must` }
  const { penalty } = drop.change
  if (fixesMust(drop)) return { tone: 'better', text: t`fixes, ${{ change: signedFigure(penalty) }}` }
  return { tone: penalty > 0 ? 'worse' : 'better', text: signedFigure(penalty) }
}

export function dropSentences(name: string, drop: Drop): string {
  if ('obstacle' in drop) return t`${name} is away then, and cannot take it.`
  const { penalty } = drop.change
  const amount = figure(Math.abs(penalty))
  const change = penalty > 0 ? t`The penalty rises by ${amount}.` : t`The penalty falls by ${amount}.`
  return [
    t`To ${name}.`,
    drop.breaksMust ? t`This breaks a must rule.` : fixesMust(drop) && t`This fixes a must rule.`,
    penalty === 0 ? t`The penalty stays the same.` : change,
    drop.overLock && t`It replaces a locked cell.`,
  ]
    .filter(Boolean)
    .join(' ')
}

function fixesMust(drop: Drop): boolean {
  return 'change' in drop && drop.change.broken + drop.change.unfilled < 0
}
