import { msg } from '@lingui/core/macro'
import { useEffect, useRef, useState } from 'react'
import type { Editor } from '../../editor/editor'
import { refuseFile } from '../../editor/files'
import type { Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { lineName } from '../../sheets/layouts/view'
import { lineOf, type ReadAnswers, type ReadOptions } from '../../sheets/reading'
import type { ReadResult } from '../../sheets/sheet-reader'
import { startSheetWorker, type SheetWorker } from '../../workers/sheet-browser'
import { useEditor } from '../editor-context'

export interface SheetReaderState {
  readonly look: ReadResult
  readonly worker: SheetWorker
  /** The preview does not reflect the latest answers yet. */
  readonly isStale: boolean
  /** The planner has changed how the sheet is read. */
  readonly isAnswered: boolean
  /** The latest. */
  readonly answers: ReadAnswers
  readonly setAnswers: (answers: ReadAnswers) => void
}

/** Reads the file in a worker, and again after each answer. A file that cannot be loaded closes the preview. */
export function useSheetReader(file: File): SheetReaderState | undefined {
  const editor = useEditor()
  const running = useRef<SheetWorker>(undefined)
  const [given, setAnswers] = useState<ReadAnswers>()
  const [seen, setSeen] = useState<{ look: ReadResult; worker: SheetWorker; given?: ReadAnswers }>()

  useEffect(() => {
    const worker = startSheetWorker()
    running.current = worker
    return () => worker.dispose()
  }, [file])

  useEffect(() => {
    const worker = running.current
    let isWanted = true
    async function read(from: SheetWorker): Promise<void> {
      const kept = editor.document.state.ward.sheetAnswers?.layout
      const look = await from.reader.look(file, readOptions(editor), given, kept)
      if ('refusal' in look) refuse(editor, file, look.refusal)
      else if (isWanted) setSeen({ look: withLineNames(look), worker: from, given })
    }
    if (worker) {
      read(worker).catch((error: unknown) => {
        console.error(error)
        refuse(editor, file, msg`Reading it stopped unexpectedly.`)
      })
    }
    return () => {
      isWanted = false
    }
  }, [editor, file, given])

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

/** A line that is taken in with no name is called "Row 7". The worker has no catalogue to word that from. */
function withLineNames(look: ReadResult): ReadResult {
  const { reading } = look
  if (!reading) return look
  const nurses = reading.nurses.map((nurse) =>
    nurse.name ? nurse : { ...nurse, name: say(lineName(reading.linesAreColumns, lineOf(reading, nurse.place))) },
  )
  return { ...look, reading: { ...reading, nurses } }
}

function refuse(editor: Editor, file: File, cause?: Text): void {
  editor.preview.close()
  refuseFile(editor, file, cause)
}

function readOptions(editor: Editor): ReadOptions {
  const { nurses, sheetAnswers } = editor.document.state.ward
  const spellings = sheetAnswers?.names.filter(({ nurse }) => nurse !== null).map(({ text }) => text) ?? []
  return {
    today: new Date().toISOString().slice(0, 10),
    locale: navigator.language,
    knownNames: [...nurses.map(({ name }) => name), ...spellings],
  }
}
