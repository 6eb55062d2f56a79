// Limits on runs, which both benchmark formats have. They become run lengths wherever that means the same.
import { msg } from '@lingui/core/macro'
import { RUN_DAYS } from '../../rules/fields'
import { pattern } from '../../rules/kinds/pattern'
import { runLength } from '../../rules/kinds/run-length'
import { newRule, type NewRule } from '../../rules/rule'
import type { Strip } from '../../rules/strips'
import type { Days, Rule } from '../../ward/schema'
import type { FileEntry } from './file-entry'

export interface Price {
  readonly weight: Rule['weight']
  readonly charge: 'once' | 'each' | 'squared'
}

export const MUST: Price = { weight: 'must', charge: 'each' }

export function longestRun(of: Days, value: FileEntry, days: number, { weight, charge }: Price): NewRule[] {
  const most = value.whole()
  if (most >= days) return []
  const wholeRuns = weight === 'must' || charge === 'once'
  if (wholeRuns && most >= RUN_DAYS.min && most <= RUN_DAYS.max) {
    return [newRule(runLength, { of, range: { most } }, weight)]
  }
  if (weight !== 'must' && charge !== 'each') {
    throw value.error(msg`Wardroster can charge this longest run only by the day, with the function Linear.`)
  }
  return [never([{ days: repeatedDays(of, most + 1) }], weight)]
}

export function shortestRun(of: Days, value: FileEntry, { weight, charge }: Price): NewRule[] {
  const least = value.whole(RUN_DAYS.max)
  if (least < 2) return []
  if (weight === 'must' || charge === 'once' || least === 2) {
    return [newRule(runLength, { of, range: { least } }, weight)]
  }
  const strips = Array.from({ length: least - 1 }, (_, index): Strip => {
    const short = index + 1
    const days = [{ not: of }, ...repeatedDays(of, least - short), { not: of }]
    return { days, amount: charge === 'squared' ? short * short : short }
  })
  return [never(strips, weight)]
}

function repeatedDays(of: Days, length: number): Strip['days'] {
  return Array.from({ length }, () => ({ is: of }))
}

function never(strips: Strip[], weight: Rule['weight']): NewRule {
  return newRule(pattern, { strips, range: { most: 0 }, stretch: {}, charge: 'each' }, weight)
}
