// What one code on the sheet is taken for.
import { codeFor } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import { codeKey } from '../codes/guess-code'

/** "code:" alone is a day off. "absent" is whichever absence the ward has that day. "second" is a new night's second cell. */
export type CodeAnswer = `code:${string}` | 'new shift' | 'new absence' | 'second' | 'absent' | 'out'

export interface CodeMatch {
  /** As the sheet first writes it; '' is a blank. */
  readonly text: string
  readonly count: number
  readonly answer: CodeAnswer
  readonly isAsked: boolean
  /** What it is with no answer from the planner, if the ward knows it. */
  readonly exact?: CodeAnswer
  /** The key of the night that it always follows. */
  readonly follows?: string
}

export const OFF: CodeAnswer = 'code:'

export function codeOf(answer: CodeAnswer): string | undefined {
  return answer.startsWith('code:') ? answer.slice('code:'.length) : undefined
}

/** Case counts only where it tells two of the ward's shifts apart. */
export function keyFor(ward: Ward, text: string): string {
  const code = codeFor(ward, text)
  return code ? `=${code}` : `~${codeKey(text)}`
}
