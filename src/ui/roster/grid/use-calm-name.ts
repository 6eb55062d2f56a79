// A screen reader says the focused cell's name whenever it changes, which in a solve is several times a second.
import { useState, useSyncExternalStore } from 'react'
import { useDocument } from '../../../editor/document'
import { useSolve } from '../../../editor/solving'

const BEAT_MS = 5000

let beats = 0

/** During a solve, the name of the cursor's cell follows her own edits at once and the solver every few seconds. */
export function useCalmName(name: string, isCursor: boolean): string {
  const moment = useSyncExternalStore(isCursor ? watch : ignore, isCursor ? momentOfSolve : never)
  const [held, setHeld] = useState({ moment, name })
  if (held.moment !== moment) setHeld({ moment, name })
  return moment !== undefined && held.moment === moment ? held.name : name
}

function momentOfSolve(): string | undefined {
  const { revision, isScored } = useDocument.getState()
  return useSolve.getState().running ? `${revision} ${isScored} ${beats}` : undefined
}

function watch(onChange: () => void): () => void {
  const timer = setInterval(() => {
    beats++
    onChange()
  }, BEAT_MS)
  const stops = [useSolve.subscribe(onChange), useDocument.subscribe(onChange), () => clearInterval(timer)]
  return () => stops.forEach((stop) => stop())
}

function never(): undefined {
  return undefined
}

function ignore(): () => void {
  return never
}
