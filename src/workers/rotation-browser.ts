import { wrap, type Remote } from 'comlink'
import type { ROTATION_JOBS } from './rotation-jobs'

/** Runs one job in a worker of its own. After the function that it returns is called, neither callback ever is. */
export function startRotationJob<Answer>(
  ask: (jobs: Remote<typeof ROTATION_JOBS>) => Promise<Answer>,
  onAnswer: (answer: Answer) => void,
  onFailure: () => void,
): () => void {
  const worker = new Worker(new URL('./rotation.worker.ts', import.meta.url), { type: 'module' })
  let isOver = false
  function end(act?: () => void): void {
    if (isOver) return
    isOver = true
    worker.terminate()
    act?.()
  }
  function fail(error: unknown): void {
    console.error(error)
    end(onFailure)
  }
  worker.addEventListener('error', fail)
  ask(wrap(worker)).then((answer) => end(() => onAnswer(answer)), fail)
  return () => end()
}
