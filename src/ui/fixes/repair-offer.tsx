import { useState, type ReactElement } from 'react'
import type { Proposal } from '../../advice/fixes/effect'
import type { Repair } from '../../advice/sick-call/repair'
import type { SickCall } from '../../advice/sick-call/sickness'
import { plural } from '../../rules/words'
import { useAdvice } from '../../store/advice'
import type { Overlay } from '../../store/overlay'
import { Announcement } from '../access/announcer'
import { Unanswered } from '../answers/unanswered'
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
    <section className="open-shift" aria-label="The whole gap">
      <button type="button" className={isAsked ? 'button' : 'button main'} onClick={() => setAsked(!isAsked)}>
        {isAsked ? 'Hide the repair' : 'Repair the whole gap'}
      </button>
      {isAsked && <Found {...props} />}
    </section>
  )
}

function Found({ call, about, onAccept }: Props): ReactElement {
  const advice = useAdvice('repair', call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for the fewest changes…" />
  const repair = advice.answer
  if (repair.changes.length === 0) return <p role="alert">No way was found to fill these shifts and keep every must.</p>
  const stillShort = [...new Set([...repair.lacks, ...repair.breaks].map(({ text }) => text))]
  return (
    <ul className="proposals">
      <ProposalCard
        proposal={repair}
        about={about}
        isAlwaysShown
        action="Accept the repair"
        onAccept={() => onAccept(repair)}
      >
        <strong>{sizeWords(repair)}</strong>
        <Announcement text={`Found a repair of ${plural(repair.changes.length, 'cell')}.`} />
        <Sentences proposal={repair} />
        {stillShort.map((text) => (
          <p key={text} className="bad">
            Still short: {text}
          </p>
        ))}
        <p>
          {stillShort.length === 0 && 'This covers all her shifts. '}
          {penaltyWords(repair.effect.penalty)}
        </p>
      </ProposalCard>
    </ul>
  )
}

function sizeWords({ changes, isFewest }: Repair): string {
  const size = plural(changes.length, 'changed cell')
  return isFewest ? `${size}, the fewest possible` : `${size}, the fewest found`
}
