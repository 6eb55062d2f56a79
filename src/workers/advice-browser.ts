// The page's side of the advice worker, which starts with the first question, and again after a failure.
import { wrap, type Remote } from 'comlink'
import type { Ward } from '../ward/schema'
import type { Adviser } from './adviser'
import type { AnswerTo, ArgsOf, QuestionName } from './questions'

interface Running {
  readonly adviser: Remote<Adviser>
  /** For each question that it has yet to answer, what to do if it fails. */
  readonly waiting: Set<(error: unknown) => void>
  ward?: Ward
}

let running: Running | undefined
let tickets = 0

export interface Hearer<Answer> {
  readonly onAnswer: (answer: Answer) => void
  readonly onFailure: () => void
}

/** Gives the function that withdraws the question, after which nothing more is heard of it. */
export function ask<Name extends QuestionName>(
  ward: Ward,
  name: Name,
  args: ArgsOf<Name>,
  { onAnswer, onFailure }: Hearer<AnswerTo<Name>>,
): () => void {
  running ??= start()
  const { adviser, waiting } = running
  if (running.ward !== ward) void adviser.open(ward)
  running.ward = ward
  const ticket = ++tickets
  const fail = (error: unknown): void => {
    if (!waiting.delete(fail)) return
    console.error(error)
    onFailure()
  }
  waiting.add(fail)
  adviser
    .answer(ticket, name, args, navigator.language)
    .then((answer) => waiting.delete(fail) && onAnswer(answer as AnswerTo<Name>), fail)
  return () => {
    if (waiting.delete(fail)) void adviser.cancel(ticket)
  }
}

function start(): Running {
  const worker = new Worker(new URL('./advice.worker.ts', import.meta.url), { type: 'module' })
  const started: Running = { adviser: wrap<Adviser>(worker), waiting: new Set() }
  worker.addEventListener('error', (error) => {
    worker.terminate()
    if (running === started) running = undefined
    for (const fail of started.waiting) fail(error)
  })
  return started
}
