// Tells a screen reader of the things that happen away from the focus and leave no sentence on the page.
import { plural, t } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import { selectedArea, type SelectionState } from '../../editor/selection'
import { announce } from './announcer'

type Stop = () => void

/** A range is told once it has stopped changing. */
const RANGE_PAUSE_MS = 400

export function startCommentary(editor: Editor): Stop {
  const stops = [
    tellOfSolving(editor),
    tellOfDrops(editor),
    tellOfUndo(editor),
    tellOfMode(editor),
    tellOfRanges(editor),
  ]
  return () => stops.forEach((stop) => stop())
}

/** Its start and its first valid roster. The status line says the result. */
function tellOfSolving(editor: Editor): Stop {
  let awaitsValid = false
  const stops = [
    editor.solver.subscribe(({ running }, before) => {
      if (running === before.running) return
      awaitsValid = running && editor.document.state.report.hard > 0
      if (running) announce(editor, t`Solving. You will hear the result.`)
    }),
    editor.document.subscribe(({ report }) => {
      if (!awaitsValid || report.hard > 0) return
      awaitsValid = false
      announce(editor, t`The roster now keeps every must.`)
    }),
  ]
  return () => stops.forEach((stop) => stop())
}

/** The hint line says each nurse on the way. */
function tellOfDrops(editor: Editor): Stop {
  let revisionAtPickUp = 0
  return editor.drag.subscribe(({ drag }, { drag: carried }) => {
    const { ward, revision } = editor.document.state
    if (drag && !carried) revisionAtPickUp = revision
    if (drag || !carried) return
    const id = editor.selection.state.layout.nurses[carried.over]
    const nurse = revision === revisionAtPickUp ? undefined : ward.nurses.find((each) => each.id === id)
    announce(editor, nurse ? t`Dropped on ${{ name: nurse.name }}.` : t`Put back.`)
  })
}

function tellOfUndo(editor: Editor): Stop {
  return editor.document.subscribe(({ past, future }, before) => {
    const [undone, redone] = [before.past.at(-1), before.future.at(-1)]
    if (undone && future.at(-1) === undone) announce(editor, t`Undone: ${{ label: undone.label }}.`)
    else if (redone && past.at(-1) === redone) announce(editor, t`Redone: ${{ label: redone.label }}.`)
  })
}

function tellOfMode(editor: Editor): Stop {
  return editor.tools.subscribe(({ mode }, before) => {
    if (mode !== before.mode)
      announce(editor, mode === 'shifts' ? t`You now enter shifts.` : t`You now enter requests.`)
  })
}

function tellOfRanges(editor: Editor): Stop {
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = editor.selection.subscribe((now, before) => {
    const words = selectionWords(now)
    if (words === selectionWords(before)) return
    clearTimeout(timer)
    if (words) timer = setTimeout(() => announce(editor, words), RANGE_PAUSE_MS)
  })
  return () => {
    clearTimeout(timer)
    stop()
  }
}

function selectionWords(selection: SelectionState): string | undefined {
  const { top, bottom, left, right } = selectedArea(selection)
  const [nurses, days] = [bottom - top + 1, right - left + 1]
  if (nurses < 1 || days < 1 || nurses * days === 1) return undefined
  return t`Selected: ${plural(days, { one: '# day', other: '# days' })} of ${plural(nurses, { one: '# nurse', other: '# nurses' })}.`
}
