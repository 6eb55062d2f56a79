import { pause } from './pause'

const SLICE_MS = 8

/** Her keys get in between the slices. Work that fits in one is done before this returns. */
export async function inSlices<Result>(
  steps: Generator<void, Result>,
  isWanted: () => boolean,
  take: (result: Result) => void,
): Promise<void> {
  for (; isWanted(); await pause()) {
    const end = performance.now() + SLICE_MS
    do {
      const step = steps.next()
      if (step.done) return take(step.value)
    } while (performance.now() < end)
  }
}

export function resultInSlices<Result>(steps: Generator<void, Result>): Promise<Result> {
  return new Promise((resolve, reject) => void inSlices(steps, () => true, resolve).catch(reject))
}
