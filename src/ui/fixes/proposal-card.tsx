import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import type { Proposal } from '../../advice/fixes/proposal-scorer'
import type { Violation } from '../../planning/violations'
import { dateWords } from '../../rules/words'
import { useOverlaid, useOverlay, type Overlay } from '../answers/overlay'
import { figure } from '../figures'
import './fixes.css'

const FIRST_MISSES = 2

interface Props {
  readonly proposal: Proposal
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
      <button type="button" className="button" aria-label={actionName} aria-describedby={id} onClick={onAccept}>
        {action}
      </button>
    </li>
  )
}

export function Sentences({ proposal }: { readonly proposal: Proposal }): ReactElement {
  return (
    <div className="deeds">
      {proposal.sentences.map((sentence, rank) => (
        <p key={rank}>{sentence}</p>
      ))}
    </div>
  )
}

/** Where only one nurse's cells change, her name is not said again. */
function Misses({ proposal: { changes, misses } }: { readonly proposal: Proposal }): ReactElement {
  const wordsFor = ({ nurse, dates, detail, text }: Violation): string =>
    changes.every((change) => change.nurse === nurse)
      ? `${dateWords(dates[0], dates[dates.length - 1])}: ${detail}`
      : text
  const lines = misses.map((miss, rank) => (
    <p key={rank} className="miss">
      <b>{figure(miss.cost)} </b>
      {wordsFor(miss)}
    </p>
  ))
  if (lines.length <= FIRST_MISSES + 1) return <>{lines}</>
  return (
    <>
      {lines.slice(0, FIRST_MISSES)}
      <details>
        <summary>{lines.length - FIRST_MISSES} more preferences missed</summary>
        {lines.slice(FIRST_MISSES)}
      </details>
    </>
  )
}
