// All that the editor can ask the advice worker. A feature adds one line to the table.
import type { IsoDate } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { explain } from './conflicts/explain'
import type { AdviceContext } from './context'
import { findFixes } from './fixes/fixes'
import { checkSwap } from './fixes/swap-check'
import { blocksFor } from './rotations/blocks'
import type { DesignOptions } from './rotations/design'
import { outlookOf } from './rotations/outlook'
import { proposeRotations } from './rotations/proposal'
import { bestRepair, repairGap } from './sick-call/repair'
import { findReplacements } from './sick-call/replacements'
import { warningsOfWard } from './warnings/warnings'
import { whyNot } from './why-not/why-not'

/** It yields every few milliseconds, and is dropped there once it is cancelled. Both ends are plain data. */
export type AdviceQuestion<Args, Answer> = (ward: Ward, args: Args, context: AdviceContext) => Generator<void, Answer>

export const QUESTIONS = {
  fixes: findFixes,
  replacements: findReplacements,
  repair: repairGap,
  bestRepair,
  swap: checkSwap,
  warnings: warningsOfWard,
  why: (ward, { from }: { readonly from?: IsoDate }, context) => explain(ward, context, from),
  whyNot,
  design: (ward, options: DesignOptions, { plans }) => proposeRotations(plans.planOf(ward), options),
  outlook: outlookOf,
  blocks: inOneStep((ward, nurse: string, { plans }) => blocksFor(plans.planOf(ward), nurse)),
} satisfies Record<string, AdviceQuestion<never, unknown>>

type Questions = typeof QUESTIONS

export type QuestionName = keyof Questions
export type ArgsOf<Name extends QuestionName> =
  Questions[Name] extends AdviceQuestion<infer Args, unknown> ? Args : never
export type AnswerTo<Name extends QuestionName> =
  Questions[Name] extends AdviceQuestion<never, infer Answer> ? Answer : never

/** For work that is too short to be worth cancelling. */
function inOneStep<Args, Answer>(
  work: (ward: Ward, args: Args, context: AdviceContext) => Answer,
): AdviceQuestion<Args, Answer> {
  return function* (ward, args, context) {
    yield
    return work(ward, args, context)
  }
}
