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

interface Listeners<Answer> {
  readonly onAnswer: (answer: Answer) => void
  readonly onFailure: () => void
}

export class AdviceClient {
  private running: Running | undefined
  private tickets = 0

  /** Gives the function that withdraws the question, after which nothing more is heard of it. */
  ask<Name extends QuestionName>(
    ward: Ward,
    name: Name,
    args: ArgsOf<Name>,
    { onAnswer, onFailure }: Listeners<AnswerTo<Name>>,
  ): () => void {
    const ticket = ++this.tickets
    let isOpen = true
    const put = async (deaths: number): Promise<unknown> => {
      const { worker, sendWard } = this.living()
      worker.patience = Math.max(worker.patience, patienceFor(ward) * 2 ** deaths)
      worker.send((remote) => remote.open(sendWard(ward)))
      try {
        return await worker.call((remote) => remote.answer(ticket, name, args))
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
      if (close()) this.running?.worker.send((remote) => remote.cancel(ticket))
    }
  }

  private living(): Running {
    if (this.running && !this.running.worker.isDead) return this.running
    const worker = new Worker(new URL('./advice.worker.ts', import.meta.url), { type: 'module' })
    this.running = { worker: new WatchedWorker(worker), sendWard: createWardSender() }
    return this.running
  }
}
