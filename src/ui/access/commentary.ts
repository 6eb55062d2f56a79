// Tells a screen reader of the things that happen away from the focus and leave no sentence on the page.
import { useDocument } from '../../editor/document'
import { useDrag } from '../../editor/drag'
import { selectedArea, useSelection } from '../../editor/selection'
import { useSolve } from '../../editor/solving'
import { useTools } from '../../editor/tools'
import { plural } from '../../rules/words'
import { announce } from './announcer'

type Stop = () => void

/** A range is told once she has stopped stretching it. */
const RANGE_PAUSE_MS = 400

export function startCommentary(): Stop {
  const stops = [tellOfSolving(), tellOfDrops(), tellOfUndo(), tellOfMode(), tellOfRanges()]
  return () => stops.forEach((stop) => stop())
}

/** Its start and its first valid roster. The status line says the result. */
function tellOfSolving(): Stop {
  let awaitsValid = false
  const stops = [
    useSolve.subscribe(({ running }, before) => {
      if (running === before.running) return
      awaitsValid = running && useDocument.getState().report.hard > 0
      if (running) announce('Solving. You will hear the result.')
    }),
    useDocument.subscribe(({ report }) => {
      if (!awaitsValid || report.hard > 0) return
      awaitsValid = false
      announce('The roster now keeps every must.')
    }),
  ]
  return () => stops.forEach((stop) => stop())
}

/** The hint line says each nurse on the way. */
function tellOfDrops(): Stop {
  let revisionAtPickUp = 0
  return useDrag.subscribe(({ drag }, { drag: carried }) => {
    const { ward, revision } = useDocument.getState()
    if (drag && !carried) revisionAtPickUp = revision
    if (drag || !carried) return
    const id = useSelection.getState().layout.nurses[carried.over]
    const nurse = revision === revisionAtPickUp ? undefined : ward.nurses.find((each) => each.id === id)
    announce(nurse ? `Dropped on ${nurse.name}.` : 'Put back.')
  })
}

function tellOfUndo(): Stop {
  return useDocument.subscribe(({ past, future }, before) => {
    const [undone, redone] = [before.past.at(-1), before.future.at(-1)]
    if (undone && future.at(-1) === undone) announce(`Undone: ${undone.label}.`)
    else if (redone && past.at(-1) === redone) announce(`Redone: ${redone.label}.`)
  })
}

function tellOfMode(): Stop {
  return useTools.subscribe(({ mode }, before) => {
    if (mode !== before.mode) announce(mode === 'shifts' ? 'You now enter shifts.' : 'You now enter requests.')
  })
}

function tellOfRanges(): Stop {
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = useSelection.subscribe((now, before) => {
    const words = selectionWords(now)
    if (words === selectionWords(before)) return
    clearTimeout(timer)
    if (words) timer = setTimeout(() => announce(words), RANGE_PAUSE_MS)
  })
  return () => {
    clearTimeout(timer)
    stop()
  }
}

function selectionWords(selection: ReturnType<typeof useSelection.getState>): string | undefined {
  const { top, bottom, left, right } = selectedArea(selection)
  const [nurses, days] = [bottom - top + 1, right - left + 1]
  if (nurses < 1 || days < 1 || nurses * days === 1) return undefined
  return `Selected: ${plural(days, 'day')} of ${plural(nurses, 'nurse')}.`
}
