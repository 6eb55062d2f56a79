// Long work on the page's own thread, with room for her keys in between.
import { wardFilePieces } from '../../formats/ward-file'
import type { Ward } from '../../ward/schema'
import { pause } from '../../workers/pause'

const SLICE_MS = 8

export async function inSlices<Result>(steps: Generator<unknown, Result>): Promise<Result> {
  let start = performance.now()
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value
    if (performance.now() - start < SLICE_MS) continue
    await pause()
    start = performance.now()
  }
}

export function wardFileBlob(ward: Ward): Promise<Blob> {
  return inSlices(gather(wardFilePieces(ward)))
}

function* gather(pieces: Iterable<string>): Generator<void, Blob> {
  const blobs: Blob[] = []
  for (const piece of pieces) {
    blobs.push(new Blob([piece]))
    yield
  }
  return new Blob(blobs, { type: 'application/json' })
}
