import { useRef, useState, type ReactElement } from 'react'
import type { Proposal } from '../../advice/fixes/proposal-scorer'
import type { Repair } from '../../advice/sick-call/repair'
import type { SickCall } from '../../advice/sick-call/sickness'
import { plural } from '../../rules/words'
import { REQUEST_WEIGHTS } from '../../ward/cells'
import { Announcement } from '../access/announcer'
import type { Overlay } from '../answers/overlay'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { signedFigure } from '../figures'
import { penaltyWords } from './effect-words'
import { ProposalCard, Sentences } from './proposal-card'

interface Props {
  readonly call: SickCall
  readonly about: Overlay
  readonly onAccept: (proposal: Proposal) => void
}

export function RepairOffer(props: Props): ReactElement {
  const [isAsked, setAsked] = useState(false)
  return (
    <section className="answer-part" aria-label="The whole gap">
      <button type="button" className={isAsked ? 'button' : 'button main'} onClick={() => setAsked(!isAsked)}>
        {isAsked ? 'Hide the repair' : 'Repair the whole gap'}
      </button>
      {isAsked && <Smallest {...props} />}
    </section>
  )
}

function Smallest(props: Props): ReactElement {
  const advice = useAdvice('repair', props.call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for the fewest changes…" />
  const smallest = advice.answer
  if (smallest.changes.length === 0)
    return <p role="alert">No way was found to fill these shifts and keep every must.</p>
  return <Repairs {...props} smallest={smallest} />
}

/** The grid holds the repair that she last pointed at, so that she can move the pointer there and read it. */
function Repairs({ smallest, ...props }: Props & { readonly smallest: Repair }): ReactElement {
  const advice = useAdvice('bestRepair', { call: props.call, smallest })
  const best = advice.state === 'answered' ? advice.answer : null
  const [held, setHeld] = useState(smallest)
  const list = useRef<HTMLUListElement>(null)
  const goToBest = (): void => list.current?.querySelector<HTMLElement>(':scope > :last-child')?.focus()
  const size = plural(smallest.changes.length, 'changed cell')
  return (
    <>
      {/* The second repair comes later and may be out of sight. This line tells of it. */}
      {best ? (
        <button type="button" className="link" onClick={goToBest}>
          With {plural(best.changes.length, 'changed cell')}: penalty {signedFigure(best.effect.penalty)} instead of{' '}
          {signedFigure(smallest.effect.penalty)}
        </button>
      ) : (
        smallest.effect.penalty > REQUEST_WEIGHTS.wish && (
          <p className="soft">
            {advice.state === 'working'
              ? 'Looking for a better roster with a few more changes…'
              : 'No better roster was found with a few more changes.'}
          </p>
        )
      )}
      <ul ref={list} className="proposals">
        <RepairCard
          {...props}
          repair={smallest}
          title={smallest.isFewest ? `${size}, the fewest possible` : `${size}, the fewest found`}
          action="Accept the repair"
          isHeld={held !== best}
          onAttention={() => setHeld(smallest)}
        />
        {best && (
          <RepairCard
            {...props}
            repair={best}
            title={`${plural(best.changes.length, 'changed cell')}, the best roster found`}
            action="Accept the best roster"
            isHeld={held === best}
            onAttention={() => setHeld(best)}
          />
        )}
      </ul>
    </>
  )
}

interface CardProps extends Omit<Props, 'call'> {
  readonly repair: Repair
  readonly title: string
  readonly action: string
  readonly isHeld: boolean
  readonly onAttention: () => void
}

function RepairCard({ repair, title, onAccept, ...card }: CardProps): ReactElement {
  const stillShort = [...new Set([...repair.lacks, ...repair.breaks].map(({ text }) => text))]
  return (
    <ProposalCard {...card} proposal={repair} onAccept={() => onAccept(repair)}>
      <strong>{title}</strong>
      <Announcement text={`${title}.`} />
      <Sentences proposal={repair} />
      {stillShort.map((text) => (
        <p key={text} className="bad">
          Still short: {text}
        </p>
      ))}
      <p>
        {stillShort.length === 0 && 'This covers the open shifts. '}
        {penaltyWords(repair.effect.penalty)}
      </p>
    </ProposalCard>
  )
}
