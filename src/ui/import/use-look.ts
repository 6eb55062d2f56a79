import { useEffect, useRef, useState } from 'react'
import { useDocument } from '../../editor/document'
import { refuseFile } from '../../editor/files'
import { closePreview } from '../../editor/preview'
import type { Answers, ReadOptions } from '../../sheets/reading'
import type { Look } from '../../sheets/sheet-reader'
import { startSheetWorker, type SheetWorker } from '../../workers/sheet-browser'

export interface Looking {
  readonly look: Look
  readonly worker: SheetWorker
  /** The look is still that of her answers before the last. */
  readonly isStale: boolean
  /** The planner has changed how the sheet is read. */
  readonly isAnswered: boolean
  /** Her latest. */
  readonly answers: Answers
  readonly setAnswers: (answers: Answers) => void
}

/** Reads the file in a worker, and again after each answer. A file that cannot be loaded closes the preview. */
export function useLook(file: File): Looking | undefined {
  const running = useRef<SheetWorker>(undefined)
  const [given, setAnswers] = useState<Answers>()
  const [seen, setSeen] = useState<{ look: Look; worker: SheetWorker; given?: Answers }>()

  useEffect(() => {
    const worker = startSheetWorker()
    running.current = worker
    return () => worker.dispose()
  }, [file])

  useEffect(() => {
    const worker = running.current
    let isWanted = true
    async function read(from: SheetWorker): Promise<void> {
      const kept = useDocument.getState().ward.sheetAnswers?.layout
      const look = await from.reader.look(file, readOptions(), given, kept)
      if ('refusal' in look) refuse(file, look.refusal)
      else if (isWanted) setSeen({ look, worker: from, given })
    }
    if (worker) {
      read(worker).catch((error: unknown) => {
        console.error(error)
        refuse(file, 'Reading it stopped unexpectedly.')
      })
    }
    return () => {
      isWanted = false
    }
  }, [file, given])

  if (!seen) return undefined
  const { look, worker } = seen
  return {
    look,
    worker,
    isStale: seen.given !== given,
    isAnswered: given !== undefined,
    answers: given ?? look.answers,
    setAnswers,
  }
}

function refuse(file: File, cause?: string): void {
  closePreview()
  refuseFile(file, cause)
}

function readOptions(): ReadOptions {
  const { nurses, sheetAnswers } = useDocument.getState().ward
  const spellings = sheetAnswers?.names.filter(({ nurse }) => nurse !== null).map(({ text }) => text) ?? []
  return {
    today: new Date().toISOString().slice(0, 10),
    locale: navigator.language,
    knownNames: [...nurses.map(({ name }) => name), ...spellings],
  }
}
