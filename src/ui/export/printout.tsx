import { useEffect, useState, type ReactElement } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { exportedRoster } from '../../formats/exports/exported-roster'
import type { Ward } from '../../ward/schema'
import { useEditor } from '../editor-context'
import { ChangeSlips } from './change-slips'
import { NotePages } from './note-pages'
import { printJob, type PrintJob } from './print-job'
import './printout.css'
import { Slips } from './slips'
import { WallPages } from './wall-pages'

interface Printing {
  readonly ward: Ward
  readonly job: PrintJob
  readonly time: number
}

/** Takes the editor's place on paper, however the print was begun. It draws nothing until then. */
export function Printout(): ReactElement | null {
  const editor = useEditor()
  const [printing, setPrinting] = useState<Printing>()

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    // The browser lays out its pages as soon as this returns. A solve may go on, but the pages hold still.
    const begin = (): void => {
      const next = {
        time: Date.now(),
        ward: editor.document.state.ward,
        job: editor.extension(printJob).state.job ?? { pages: 'wall' as const },
      }
      flushSync(() => setPrinting(next))
    }
    const end = (): void => {
      editor.extension(printJob).setState({ job: undefined })
      setPrinting(undefined)
    }
    window.addEventListener('beforeprint', begin, { signal })
    window.addEventListener('afterprint', end, { signal })
    return () => listening.abort()
  }, [editor])

  if (!printing) return null
  return createPortal(
    <div className="printout">
      <Pages {...printing} />
    </div>,
    document.body,
  )
}

function Pages({ ward, job, time }: Printing): ReactElement {
  if (job.pages === 'changes') return <ChangeSlips list={job.list} />
  const roster = exportedRoster(ward, job)
  if (job.pages === 'slips') return <Slips roster={roster} nurse={job.nurse} />
  return (
    <>
      <WallPages roster={roster} time={time} />
      <NotePages roster={roster} />
    </>
  )
}
