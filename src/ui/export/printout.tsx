import { useEffect, useState, type ReactElement } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { wallOf } from '../../formats/exports/wall'
import { useDocument } from '../../store/document'
import type { Ward } from '../../ward/schema'
import { usePrintJob, type PrintJob } from './print-job'
import './printout.css'
import { Slips } from './slips'
import { WallPages } from './wall-pages'

/** Takes the editor's place on paper, however the print was begun. It draws nothing until then. */
export function Printout(): ReactElement | null {
  const [printing, setPrinting] = useState<{ readonly ward: Ward; readonly job: PrintJob; readonly time: number }>()

  useEffect(() => {
    const listening = new AbortController()
    const { signal } = listening
    // The browser lays out its pages as soon as this returns. A solve may go on, but the pages hold still.
    const begin = (): void => {
      const next = {
        time: Date.now(),
        ward: useDocument.getState().ward,
        job: usePrintJob.getState().job ?? { pages: 'wall' as const },
      }
      flushSync(() => setPrinting(next))
    }
    const end = (): void => {
      usePrintJob.setState({ job: undefined })
      setPrinting(undefined)
    }
    window.addEventListener('beforeprint', begin, { signal })
    window.addEventListener('afterprint', end, { signal })
    return () => listening.abort()
  }, [])

  if (!printing) return null
  const { ward, job, time } = printing
  const wall = wallOf(ward, job)
  return createPortal(
    <div className="printout">
      {job.pages === 'wall' ? <WallPages wall={wall} time={time} /> : <Slips wall={wall} nurse={job.nurse} />}
    </div>,
    document.body,
  )
}
