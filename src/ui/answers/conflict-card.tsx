import { useState, type ReactElement } from 'react'
import type { Conflict } from '../../advice/conflicts/inquiry'
import { applyRemedy, type Remedy } from '../../advice/conflicts/remedies'
import type { Editor } from '../../editor/editor'
import { useEditor } from '../editor-context'
import './reasons.css'

/** A long clash must not push its remedies out of sight. The planner's own entries are always shown. */
const FIRST_PARTS = 5

interface Props {
  readonly conflict: Conflict
  /** In place of the conflict's own. */
  readonly heading?: string
  /** Whether the grid rings its cells. */
  readonly isMarked: boolean
  readonly onAttention?: () => void
}

export function ConflictCard({ conflict, heading = conflict.heading, isMarked, onAttention }: Props): ReactElement {
  const editor = useEditor()
  const { parts, entries, besides, cells, remedies, isSmallest } = conflict
  const [showsAll, setShowsAll] = useState(false)
  const first = parts.filter((part, rank) => rank < FIRST_PARTS || entries.includes(part))
  const shown = showsAll || parts.length <= first.length + 1 ? parts : first
  return (
    <section
      className={isMarked ? 'answer-part conflict marked' : 'answer-part conflict'}
      onPointerEnter={onAttention}
      onFocus={onAttention}
    >
      <h3>{heading}</h3>
      <ul className="sentences">
        {shown.map((part, rank) => (
          <li key={rank}>{part}</li>
        ))}
      </ul>
      {shown.length < parts.length && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          Show the other {parts.length - shown.length}
        </button>
      )}
      {besides.length > 0 && (
        <>
          <p>It may take more than one remedy, since others cannot take these shifts either:</p>
          <ul className="sentences">
            {besides.map((sentence, rank) => (
              <li key={rank}>{sentence}</li>
            ))}
          </ul>
        </>
      )}
      {!isSmallest && <p className="soft">These cannot all hold, though some of them may play no part.</p>}
      {cells.length > 0 && (
        <button type="button" className="link" onClick={() => editor.screens.showCells(cells)}>
          Go to the cells
        </button>
      )}
      {remedies.length > 0 && (
        <h4>{remedies.length > 1 ? 'Any one of these ends this clash' : 'This ends the clash'}</h4>
      )}
      {remedies.map((remedy, rank) => (
        <button key={rank} type="button" className="button remedy" onClick={() => apply(editor, remedy)}>
          {remedy.text}
        </button>
      ))}
    </section>
  )
}

function apply(editor: Editor, remedy: Remedy): void {
  if (editor.document.edit('the remedy', (draft) => applyRemedy(draft, remedy)))
    editor.notices.tell('Done. Undo takes it back.')
}
