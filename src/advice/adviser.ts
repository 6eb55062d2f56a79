// Works out answers in slices, so that several questions take turns and any can be cancelled.
import { freeze } from 'immer'
import { SLICE_MS, pause, runFor } from '../slicing/slices'
import type { Ward } from '../ward/schema'
import { createAdviceContext } from './context'
import type { AdviceQuestion } from './questions'

export interface Adviser {
  /** Later questions are about this ward. One that is frozen keeps its plan from question to question. */
  open(ward: Ward): void
  /** Gives undefined once it is cancelled. */
  answer(ticket: number, name: string, args: unknown): Promise<unknown>
  cancel(ticket: number): void
}

type Question = AdviceQuestion<never, unknown>

/** `find` may have to load a question's code. */
export function createAdviser(find: (name: string) => Question | Promise<Question>): Adviser {
  const wanted = new Set<number>()
  const context = createAdviceContext()
  let ward: Ward | undefined
  return {
    open(opened) {
      ward = freeze(opened, true)
    },
    async answer(ticket, name, args) {
      if (!ward) throw new Error('No ward is open.')
      const asked = ward
      let steps: Generator<void, unknown> | undefined
      try {
        wanted.add(ticket)
        steps = (await find(name))(asked, args as never, context)
        for (; wanted.has(ticket); await pause()) {
          const step = runFor(steps, SLICE_MS)
          if (step.done) return step.value
        }
        return undefined
      } finally {
        wanted.delete(ticket)
        steps?.return(undefined)
      }
    },
    cancel: (ticket) => void wanted.delete(ticket),
  }
}
