// A ward's file, written a nurse at a time.
import { wardFilePieces } from '../formats/ward-file'
import { resultInSlices } from '../slicing/slices'
import type { Ward } from '../ward/schema'

export function wardFileBlob(ward: Ward): Promise<Blob> {
  return resultInSlices(gather(wardFilePieces(ward)))
}

function* gather(pieces: Iterable<string>): Generator<void, Blob> {
  const blobs: Blob[] = []
  for (const piece of pieces) {
    blobs.push(new Blob([piece]))
    yield
  }
  return new Blob(blobs, { type: 'application/json' })
}
