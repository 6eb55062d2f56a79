import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { Conflict } from '../../advice/conflicts/conflict-finder'
import { applyRemedy, type Remedy } from '../../advice/conflicts/remedies'
import type { Editor } from '../../editor/editor'
import { isSameText } from '../../messages/message'
import { say } from '../../messages/translator'
import { useEditor } from '../editor-context'
import './reasons.css'
import { SentenceList } from './sentences'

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

export function ConflictCard({ conflict, heading, isMarked, onAttention }: Props): ReactElement {
  const editor = useEditor()
  const { parts, entries, besides, cells, remedies, isSmallest } = conflict
  const [showsAll, setShowsAll] = useState(false)
  const first = parts.filter((part, rank) => rank < FIRST_PARTS || entries.some((entry) => isSameText(entry, part)))
  const shown = showsAll || parts.length <= first.length + 1 ? parts : first
  return (
    <section
      className={isMarked ? 'answer-part conflict marked' : 'answer-part conflict'}
      onPointerEnter={onAttention}
      onFocus={onAttention}
    >
      <h3>{heading ?? say(conflict.heading)}</h3>
      <SentenceList className="sentences" texts={shown} />
      {shown.length < parts.length && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          {t`Show the other ${{ count: parts.length - shown.length }}`}
        </button>
      )}
      {besides.length > 0 && (
        <>
          <p>{t`It may take more than one remedy, since others cannot take these shifts either:`}</p>
          <SentenceList className="sentences" texts={besides} />
        </>
      )}
      {!isSmallest && <p className="soft">{t`These cannot all hold, though some of them may play no part.`}</p>}
      {cells.length > 0 && (
        <button type="button" className="link" onClick={() => editor.screens.showCells(cells)}>
          {t`Go to the cells`}
        </button>
      )}
      {remedies.length > 0 && (
        <h4>{remedies.length > 1 ? t`Any one of these ends this clash` : t`This ends the clash`}</h4>
      )}
      {remedies.map((remedy, rank) => (
        <button key={rank} type="button" className="button remedy" onClick={() => apply(editor, remedy)}>
          {say(remedy.text)}
        </button>
      ))}
    </section>
  )
}

function apply(editor: Editor, remedy: Remedy): void {
  if (editor.document.edit(msg`the remedy`, (draft) => applyRemedy(draft, remedy, t`New nurse`)))
    editor.notices.tell(msg`Done. Undo takes it back.`)
}
