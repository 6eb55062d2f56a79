import { lazy, type ComponentType } from 'react'
import type { Topics } from '../../editor/topic'

export type Answers = {
  readonly [Name in keyof Topics]: { readonly title: string; readonly Body: ComponentType<Topics[Name]> }
}

/** Each body is loaded with `lazy`, when she first asks. */
export const ANSWERS: Answers = {
  fixes: { title: 'Fixes', Body: lazy(async () => ({ default: (await import('../fixes/fixes-answer')).FixesAnswer })) },
  sickCall: {
    title: 'Sick call',
    Body: lazy(async () => ({ default: (await import('../fixes/sick-call-answer')).SickCallAnswer })),
  },
  swap: {
    title: 'Check a swap',
    Body: lazy(async () => ({ default: (await import('../fixes/swap-answer')).SwapAnswer })),
  },
  why: { title: 'Why?', Body: lazy(async () => ({ default: (await import('./why')).Why })) },
  whyNot: { title: 'Why not?', Body: lazy(async () => ({ default: (await import('./why-not')).WhyNot })) },
}
