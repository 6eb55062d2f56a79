import { useSyncExternalStore } from 'react'

const COARSE = matchMedia('(pointer: coarse)')

/** Whether the planner points with a finger. It changes as a laptop is folded into a tablet. */
export function useTouch(): boolean {
  return useSyncExternalStore(watch, () => COARSE.matches)
}

function watch(onChange: () => void): () => void {
  COARSE.addEventListener('change', onChange)
  return () => COARSE.removeEventListener('change', onChange)
}
