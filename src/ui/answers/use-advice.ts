// Asks the advice worker about the open ward, and gives an answer only while that very ward is on screen.
import { useEffect, useMemo, useState } from 'react'
import type { AnswerTo, ArgsOf, QuestionName } from '../../advice/questions'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor, useSolve } from '../editor-context'

export type Advice<Answer> =
  | { readonly state: 'working' }
  | { readonly state: 'answered'; readonly answer: Answer; readonly ward: Ward }
  | { readonly state: 'failed'; readonly retry: () => void }

const WORKING = { state: 'working' } as const

/**
 * Asks again after each change to the ward or to `args`, which are compared by value, and cancels on unmounting. It
 * waits while a solve runs, which would outdate each answer at once.
 */
export function useAdvice<Name extends QuestionName>(name: Name, args: ArgsOf<Name>): Advice<AnswerTo<Name>> {
  const editor = useEditor()
  // A solve changes the roster without raising the revision, so the ward itself is compared.
  const ward = useDocument((state) => state.ward)
  const isSolving = useSolve((solve) => solve.running)
  const json = JSON.stringify([args])
  const [attempt, setAttempt] = useState(0)
  const question = useMemo(() => ({ ward, name, json, attempt }), [ward, name, json, attempt])
  const [received, setReceived] = useState<{ question: object; advice: Advice<AnswerTo<Name>> }>()

  useEffect(() => {
    if (isSolving) return undefined
    const [given] = JSON.parse(question.json) as [ArgsOf<Name>]
    const retry = (): void => setAttempt(question.attempt + 1)
    return editor.workers.advice.ask(question.ward, question.name, given, {
      onAnswer: (answer) => setReceived({ question, advice: { state: 'answered', answer, ward: question.ward } }),
      onFailure: () => setReceived({ question, advice: { state: 'failed', retry } }),
    })
  }, [editor, question, isSolving])

  return received?.question === question ? received.advice : WORKING
}
