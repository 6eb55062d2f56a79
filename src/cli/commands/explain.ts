import { t } from '@lingui/core/macro'
import type { Conflict } from '../../advice/conflicts/conflict-finder'
import { explain, type WardExplanation } from '../../advice/conflicts/explain'
import { createAdviceContext } from '../../advice/context'
import { printable } from '../../formats/exports/printable'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { finished } from '../../slicing/finished'
import { todayIn } from '../../ward/clock'
import { publishedPolicyOf } from '../../ward/published'
import { STATUS } from '../command-error'
import { loadWard } from '../read-files'
import type { SheetAnswers } from '../sheet-options'

interface Options extends SheetAnswers {
  readonly json?: boolean
  readonly today?: string
}

export async function run(file: string, { json, today, ...answers }: Options): Promise<number> {
  const ward = await loadWard(file, { period: 'next', answers })
  const from = publishedPolicyOf(ward, { today: today ?? todayIn(ward.timeZone) })?.from
  if (from) console.error(t`The period is published, so this is about the days from today on.`)
  const explanation = finished(explain(ward, createAdviceContext(), from))
  console.log(json ? JSON.stringify(jsonOf(explanation)) : textOf(explanation))
  if (explanation.possible === null) return STATUS.questionOpen
  return explanation.possible ? STATUS.done : STATUS.mustBroken
}

function jsonOf({ possible, conflicts }: WardExplanation): object {
  return {
    possible,
    conflicts: conflicts.map(({ text, nurses, dates, remedies, isSmallest }) => ({
      text: say(text),
      nurses,
      dates,
      remedies: remedies.map((remedy) => say(remedy.text)),
      smallest: isSmallest,
    })),
  }
}

function textOf({ possible, conflicts }: WardExplanation): string {
  if (possible) return t`Every must can hold: a roster that keeps them all was found.`
  if (possible === null)
    return t`No roster that keeps every must was found yet, and none was ruled out. A longer solve may find one.`
  return [t`No roster can keep every must. This is proven.`, ...conflicts.map(conflictText)].join('\n\n')
}

function conflictText({ heading, parts, remedies, isSmallest }: Conflict): string {
  const listed = (lines: readonly Text[]): string[] => lines.map((line) => `  - ${say(line)}`)
  return [
    say(heading),
    ...listed(parts),
    ...(isSmallest ? [] : [t`Some of these may play no part: there was not time to try without each.`]),
    ...(remedies.length > 0
      ? [t`Any one of these removes this clash:`, ...listed(remedies.map(({ text }) => text))]
      : []),
  ]
    .map(printable)
    .join('\n')
}
