// The page's side of the advice worker, which starts with the first question, and again after its death.
import type { Adviser } from '../advice/adviser'
import type { AnswerTo, ArgsOf, QuestionName } from '../advice/questions'
import type { Ward } from '../ward/schema'
import { createWardSender, type WardUpdate } from './ward-updates'
import { WatchedWorker, WorkerDeath, patienceFor } from './watched-worker'

export interface AdviserInWorker extends Omit<Adviser, 'open'> {
  open(update: WardUpdate): void
}

interface Running {
  readonly worker: WatchedWorker<AdviserInWorker>
  readonly sendWard: (ward: Ward) => WardUpdate
}

/** For each question, since it may be the question that kills the worker. */
const MOST_RESTARTS = 2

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
  const ticket = ++tickets
  let isOpen = true
  async function put(deaths: number): Promise<unknown> {
    const { worker, sendWard } = living()
    worker.patience = Math.max(worker.patience, patienceFor(ward) * 2 ** deaths)
    worker.send((remote) => remote.open(sendWard(ward)))
    try {
      return await worker.call((remote) => remote.answer(ticket, name, args, navigator.language))
    } catch (error) {
      if (isOpen && error instanceof WorkerDeath && deaths < MOST_RESTARTS) return put(deaths + 1)
      throw error
    }
  }
  const close = (): boolean => {
    const wasOpen = isOpen
    isOpen = false
    return wasOpen
  }
  put(0).then(
    (answer) => close() && onAnswer(answer as AnswerTo<Name>),
    (error: unknown) => {
      if (!close()) return
      console.error(error)
      onFailure()
    },
  )
  return () => {
    if (close()) running?.worker.send((remote) => remote.cancel(ticket))
  }
}

function living(): Running {
  if (running && !running.worker.isDead) return running
  const worker = new Worker(new URL('./advice.worker.ts', import.meta.url), { type: 'module' })
  running = { worker: new WatchedWorker(worker), sendWard: createWardSender() }
  return running
}
