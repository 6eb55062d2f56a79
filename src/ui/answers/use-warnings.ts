// The warnings for the open ward, worked out again after each edit by the planner. A solve changes nothing that they rest on.
import { useEffect, useState } from 'react'
import type { Warning } from '../../advice/warnings/warnings'
import { isLarge } from '../../ward/cells'
import { useDocument, useEditor, useSolve } from '../editor-context'

/** The edit goes first, and a run of edits is looked at once. */
const PAUSE_MS = 200
const LARGE_WARD_PAUSE_MS = 1500

export interface Warnings {
  readonly warnings: readonly Warning[]
  /** False while they are those of an older revision, which may hold their place on screen but must not be read. */
  readonly isCurrent: boolean
}

export function useWarnings(): Warnings {
  const editor = useEditor()
  const revision = useDocument((state) => state.revision)
  const [received, setReceived] = useState<{ revision?: number; warnings: readonly Warning[] }>({ warnings: [] })
  const hasAny = received.warnings.length > 0
  const isCurrent = received.revision === revision
  // On the largest wards they take seconds, which a solve needs more.
  const isSolving = useSolve((solve) => solve.running)
  const mustWait = useDocument(({ ward }) => isLarge(ward)) && isSolving

  useEffect(() => {
    if (isCurrent || mustWait) return undefined
    const { ward } = editor.document.state
    let withdraw: (() => void) | undefined
    const work = (): void => {
      withdraw = editor.workers.advice.ask(ward, 'warnings', null, {
        onAnswer: (warnings) => setReceived({ revision, warnings }),
        // The planner asked for nothing, so no failure is shown. The next edit tries again.
        onFailure: () => setReceived({ revision, warnings: [] }),
      })
    }
    const timer = setTimeout(work, isLarge(ward) ? LARGE_WARD_PAUSE_MS : hasAny ? 0 : PAUSE_MS)
    return () => {
      clearTimeout(timer)
      withdraw?.()
    }
  }, [editor, revision, isCurrent, mustWait, hasAny])

  return { warnings: received.warnings, isCurrent }
}
