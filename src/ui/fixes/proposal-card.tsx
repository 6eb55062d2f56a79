import { t } from '@lingui/core/macro'
import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { applyChanges } from '../../advice/fixes/changes'
import type { ChangeProposal } from '../../advice/fixes/proposal-scorer'
import type { Editor } from '../../editor/editor'
import { listText, type Text } from '../../messages/message'
import { leaveAnswer } from '../answers/answer-panel'
import { useOverlaid, useOverlay, type Overlay } from '../answers/overlay'
import { Paragraphs } from '../answers/sentences'
import { violationLine } from '../answers/violation-line'
import { useDocument } from '../editor-context'
import { figure } from '../figures'
import { TextButton } from '../forms/text-button'
import './fixes.css'

const FIRST_MISSES = 2

interface Props {
  readonly proposal: ChangeProposal
  /** What the grid shows of the question, to which the preview is added. */
  readonly about?: Overlay
  /** It is previewed whenever no other is under the pointer or the keyboard. */
  readonly isHeld?: boolean
  readonly onAttention?: () => void
  /** What its button says, and what it is called for someone who hears only the buttons. */
  readonly action: string
  readonly actionName?: string
  readonly onAccept: () => void
  readonly children: ReactNode
}

export function ProposalCard(props: Props): ReactElement {
  const { proposal, about, isHeld, onAttention, action, actionName, onAccept, children } = props
  const [isPointedAt, setPointedAt] = useState(false)
  const [hasFocus, setHasFocus] = useState(false)
  const preview = useMemo(() => {
    const changes = proposal.changes.map(({ nurse, date, code }) => ({ nurse, date, to: code }))
    return { ...about, changes: [...(about?.changes ?? []), ...changes] }
  }, [about, proposal])
  useOverlaid(isHeld || isPointedAt || hasFocus ? preview : undefined)
  // The grid draws one preview at a time, and only that card is framed.
  const isShown = useOverlay(({ overlay }) => overlay === preview)
  const id = useId()
  return (
    <li
      className={isShown ? 'proposal shown' : 'proposal'}
      // A finger does not hover, so a tap holds the preview.
      tabIndex={-1}
      // A card that only scrolls under a resting pointer must not take the preview.
      onPointerMove={() => {
        setPointedAt(true)
        onAttention?.()
      }}
      onPointerLeave={() => setPointedAt(false)}
      onFocus={() => {
        setHasFocus(true)
        onAttention?.()
      }}
      onBlur={() => setHasFocus(false)}
    >
      <div id={id} className="gist">
        {children}
      </div>
      <Misses proposal={proposal} />
      <TextButton label={action} aria-label={actionName} aria-describedby={id} onClick={onAccept} />
    </li>
  )
}

export function Sentences({ proposal }: { readonly proposal: ChangeProposal }): ReactElement {
  return (
    <div className="who-does-what">
      <Paragraphs texts={proposal.sentences} />
    </div>
  )
}

/** Applies it as one edit, says who does what, and closes the answer. */
export function acceptProposal(editor: Editor, label: Text, { changes, sentences }: ChangeProposal): void {
  if (!editor.document.edit(label, (ward) => applyChanges(ward, changes))) return
  editor.notices.tell(listText(sentences, 'space'))
  leaveAnswer(editor)
}

/** Where only one nurse's cells change, the name is not said again. */
function Misses({ proposal: { changes, misses } }: { readonly proposal: ChangeProposal }): ReactElement {
  const ward = useDocument((state) => state.ward)
  const lines = misses.map((miss, rank) => (
    <p key={rank} className="miss">
      <b>{figure(miss.cost)} </b>
      {violationLine(
        ward,
        miss,
        changes.every(({ nurse }) => nurse === miss.nurse),
      )}
    </p>
  ))
  if (lines.length <= FIRST_MISSES + 1) return <>{lines}</>
  return (
    <>
      {lines.slice(0, FIRST_MISSES)}
      <details>
        <summary>{t`${{ count: lines.length - FIRST_MISSES }} more preferences missed`}</summary>
        {lines.slice(FIRST_MISSES)}
      </details>
    </>
  )
}
