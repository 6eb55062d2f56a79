import { msg } from '@lingui/core/macro'
import { lazy, type ComponentType } from 'react'
import type { Topics } from '../../editor/topic'
import type { Message } from '../../messages/message'

type AnswerViews = {
  readonly [Name in keyof Topics]: { readonly title: Message; readonly Body: ComponentType<Topics[Name]> }
}

/** Each body is loaded with `lazy`, when it is first asked for. */
export const ANSWERS: AnswerViews = {
  fixes: {
    title: msg`Fixes`,
    Body: lazy(async () => ({ default: (await import('../fixes/fixes-answer')).FixesAnswer })),
  },
  sickCall: {
    title: msg`Sick call`,
    Body: lazy(async () => ({ default: (await import('../fixes/sick-call-answer')).SickCallAnswer })),
  },
  swap: {
    title: msg`Check a swap`,
    Body: lazy(async () => ({ default: (await import('../fixes/swap-answer')).SwapAnswer })),
  },
  why: { title: msg`Why?`, Body: lazy(async () => ({ default: (await import('./why')).Why })) },
  whyNot: { title: msg`Why not?`, Body: lazy(async () => ({ default: (await import('./why-not')).WhyNot })) },
}
