import { useEffect, useState, type ChangeEvent, type ReactElement } from 'react'
import { FILE_CHOOSER_ID, openChosenFile } from '../../store/files'

/** The two ways in for a file: the chooser behind Open, and a drop anywhere on the page. */
export function FileDrop(): ReactElement {
  const [isOver, setOver] = useState(false)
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
      openFirst(dataTransfer?.files)
    })
    return () => listening.abort()
  }, [])

  return (
    <>
      <input id={FILE_CHOOSER_ID} type="file" hidden onChange={onChosen} />
      {isOver && (
        <div className="backdrop file-drop">
          <p className="card">Drop the file to open it</p>
        </div>
      )}
    </>
  )
}

function onChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  openFirst(target.files)
  // Otherwise the same file could not be chosen twice running.
  target.value = ''
}

function openFirst(files?: FileList | null): void {
  const file = files?.item(0)
  if (file) void openChosenFile(file)
}
