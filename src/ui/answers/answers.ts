import type { ComponentType } from 'react'
import type { Topics } from '../../store/topic'

export type Answers = {
  readonly [Name in keyof Topics]: { readonly title: string; readonly Body: ComponentType<Topics[Name]> }
}

/** Each body is loaded with `lazy`, when she first asks. */
export const ANSWERS: Answers = {}
