// The page's side of the advice worker, which starts with the first question, and again after a failure.
import { wrap, type Remote } from 'comlink'
import type { Ward } from '../ward/schema'
import type { Adviser } from './adviser'
import type { AnswerTo, ArgsOf, QuestionName } from './questions'

interface Running {
  readonly adviser: Remote<Adviser>
  /** The rejections of the questions that it has yet to answer. */
  readonly waiting: Set<(reason: Error) => void>
  ward?: Ward
}

let running: Running | undefined
let tickets = 0

/** Rejected if the worker fails, and at once when the signal is aborted. */
export function ask<Name extends QuestionName>(
  ward: Ward,
  name: Name,
  args: ArgsOf<Name>,
  signal: AbortSignal,
): Promise<AnswerTo<Name>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    running ??= start()
    const { adviser, waiting } = running
    if (running.ward !== ward) void adviser.open(ward)
    running.ward = ward
    const ticket = ++tickets
    waiting.add(reject)
    signal.addEventListener('abort', () => {
      if (waiting.delete(reject)) void adviser.cancel(ticket)
      reject(signal.reason)
    })
    adviser
      .answer(ticket, name, args, navigator.language)
      .then((answer) => resolve(answer as AnswerTo<Name>), reject)
      .finally(() => waiting.delete(reject))
  })
}

function start(): Running {
  const worker = new Worker(new URL('./advice.worker.ts', import.meta.url), { type: 'module' })
  const started: Running = { adviser: wrap<Adviser>(worker), waiting: new Set() }
  worker.addEventListener('error', () => {
    worker.terminate()
    if (running === started) running = undefined
    for (const reject of started.waiting) reject(new Error('The advice worker stopped unexpectedly.'))
    started.waiting.clear()
  })
  return started
}
