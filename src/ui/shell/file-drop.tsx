import { t } from '@lingui/core/macro'
import { lazy, useEffect, useEffectEvent, useState, type ChangeEvent, type ReactElement } from 'react'
import { openChosenFile } from '../../editor/files'
import type { FileMatch } from '../../editor/persistence/file-match'
import { useEditor } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { FILE_CHOOSER_ID } from '../page/environment'

const DiscardDialog = lazy(async () => ({ default: (await import('../forms/discard-dialog')).DiscardDialog }))
const SameWardDialog = lazy(async () => ({ default: (await import('../persistence/same-ward-dialog')).SameWardDialog }))

/** The two ways in for a file: the chooser behind Open, and a drop anywhere on the page. */
export function FileDrop(): ReactElement {
  const editor = useEditor()
  const [isOver, setOver] = useState(false)
  const [waiting, setWaiting] = useState<File>()
  const [match, setMatch] = useState<FileMatch>()
  const open = (file: File): void => void openChosenFile(editor, file).then(setMatch)

  function openFirst(files?: FileList | null): void {
    const file = files?.item(0)
    if (!file) return
    if (editor.unsavedInputs.commit()) open(file)
    else setWaiting(file)
  }

  function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    openFirst(target.files)
    // Otherwise the same file could not be chosen twice running.
    target.value = ''
  }

  const onDropped = useEffectEvent(openFirst)
  useEffect(() => {
    const listening = new AbortController()
    const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void): void => {
      const onFiles = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return
        event.preventDefault()
        act(event)
      }
      addEventListener(type, onFiles, { signal: listening.signal })
    }
    on('dragover', () => setOver(true))
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null))
    on('drop', ({ dataTransfer }) => {
      setOver(false)
      onDropped(dataTransfer?.files)
    })
    return () => listening.abort()
  }, [])

  return (
    <>
      <input id={FILE_CHOOSER_ID} type="file" hidden onChange={onChosen} />
      {isOver && (
        <div className="backdrop file-drop">
          <p className="card">{t`Drop the file to open it`}</p>
        </div>
      )}
      <ErrorBoundary of="part" onClose={() => setWaiting(undefined)}>
        {waiting && (
          <DiscardDialog
            words={t`It has not been saved, and opening “${{ name: waiting.name }}” takes its place.`}
            onDiscard={() => open(waiting)}
            onClose={() => setWaiting(undefined)}
          />
        )}
      </ErrorBoundary>
      <ErrorBoundary of="part" onClose={() => setMatch(undefined)}>
        {match && <SameWardDialog match={match} onClose={() => setMatch(undefined)} />}
      </ErrorBoundary>
    </>
  )
}
