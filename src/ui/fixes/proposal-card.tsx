import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import type { Proposal } from '../../advice/fixes/effect'
import type { Violation } from '../../rules/violations'
import { dateWords } from '../../rules/words'
import { useOverlaid, type Overlay } from '../../store/overlay'
import { figure } from '../figures'
import './fixes.css'

const FIRST_MISSES = 2

interface Props {
  readonly proposal: Proposal
  /** What the grid shows of the question, to which the preview is added. */
  readonly about?: Overlay
  /** For a proposal that stands alone. Others are previewed under the pointer or the keyboard. */
  readonly isAlwaysShown?: boolean
  /** What its button says, and what it is called for someone who hears only the buttons. */
  readonly action: string
  readonly actionName?: string
  readonly onAccept: () => void
  readonly children: ReactNode
}

export function ProposalCard(props: Props): ReactElement {
  const { proposal, about, isAlwaysShown, action, actionName, onAccept, children } = props
  const [isPointedAt, setPointedAt] = useState(false)
  const [hasFocus, setHasFocus] = useState(false)
  const preview = useMemo(() => {
    const changes = proposal.changes.map(({ nurse, date, code }) => ({ nurse, date, to: code }))
    return { ...about, changes: [...(about?.changes ?? []), ...changes] }
  }, [about, proposal])
  const isShown = Boolean(isAlwaysShown) || isPointedAt || hasFocus
  const id = useId()
  useOverlaid(isShown ? preview : undefined)
  return (
    <li
      className={isShown ? 'proposal shown' : 'proposal'}
      // A finger does not hover, so a tap holds the preview.
      tabIndex={-1}
      onPointerEnter={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
      onFocus={() => setHasFocus(true)}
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
