// What a proposal does to the figures of the status line.
import { plural, t } from '@lingui/core/macro'
import type { Fix } from '../../advice/fixes/fixes'
import { figure } from '../figures'

export function effectText({ effect: { broken, unfilled, penalty }, opens, ownEntries, isWhole }: Fix): string {
  const count = Math.abs(opens)
  const sentences = [
    ownEntries > 0 && t`Changes ${plural(ownEntries, { one: '# cell', other: '# cells' })} that you entered or locked.`,
    !isWhole && t`Fixes only a part of it.`,
    broken < 0 && t`Mends a must.`,
    opens < 0 && t`Fills ${plural(count, { one: '# shift', other: '# shifts' })}.`,
    opens > 0 && t`Leaves ${plural(count, { one: '# more shift', other: '# more shifts' })} unfilled.`,
    opens === 0 && unfilled < 0 && t`Meets more of the required cover.`,
    opens === 0 && unfilled > 0 && t`Meets less of the required cover.`,
    penaltyText(penalty),
  ]
  return sentences.filter(Boolean).join(' ')
}

export function penaltyText(change: number): string {
  if (change === 0) return t`The penalty stays the same.`
  const amount = figure(Math.abs(change))
  return change > 0 ? t`The penalty rises by ${amount}.` : t`The penalty falls by ${amount}.`
}

export function changedCells(count: number): string {
  return t`${plural(count, { one: '# changed cell', other: '# changed cells' })}`
}
