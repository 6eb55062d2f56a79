/** A clock that moves on only by being read, so that work with a time limit does the same on every machine. */
export function countingClock(readingsPerMs = 1): () => number {
  let readings = 0
  return () => readings++ / readingsPerMs
}
