import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import type { ChangeProposal } from '../../advice/fixes/proposal-scorer'
import type { Repair } from '../../advice/sick-call/repair'
import type { SickCall } from '../../advice/sick-call/sickness'
import { violationKey, violationText } from '../../planning/violation-text'
import { REQUEST_WEIGHTS } from '../../ward/cells'
import { Announcement } from '../access/announcer'
import type { Overlay } from '../answers/overlay'
import { Paragraphs } from '../answers/sentences'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useDocument } from '../editor-context'
import { signedFigure } from '../figures'
import { changedCells, penaltyText } from './effect-text'
import { ProposalCard, Sentences } from './proposal-card'

interface Props {
  readonly call: SickCall
  readonly about: Overlay
  readonly onAccept: (proposal: ChangeProposal) => void
}

export function RepairOffer(props: Props): ReactElement {
  const [isAsked, setAsked] = useState(false)
  return (
    <section className="answer-part" aria-label={t`The whole gap`}>
      <button type="button" className={isAsked ? 'button' : 'button main'} onClick={() => setAsked(!isAsked)}>
        {isAsked ? t`Hide the repair` : t`Repair the whole gap`}
      </button>
      {isAsked && <Smallest {...props} />}
    </section>
  )
}

function Smallest(props: Props): ReactElement {
  const advice = useAdvice('repair', props.call)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing={t`Looking for the fewest changes…`} />
  const smallest = advice.answer
  if (smallest.changes.length === 0)
    return <p role="alert">{t`No way was found to fill these shifts and keep every must.`}</p>
  return <Repairs {...props} smallest={smallest} />
}

/** The grid holds the repair that was last pointed at, so that the planner can move the pointer there and read it. */
function Repairs({ smallest, ...props }: Props & { readonly smallest: Repair }): ReactElement {
  const advice = useAdvice('bestRepair', { call: props.call, smallest })
  const best = advice.state === 'answered' ? advice.answer : null
  const [held, setHeld] = useState(smallest)
  const list = useRef<HTMLUListElement>(null)
  const goToBest = (): void => list.current?.querySelector<HTMLElement>(':scope > :last-child')?.focus()
  const size = changedCells(smallest.changes.length)
  return (
    <>
      {/* The second repair comes later and may be out of sight. This line tells of it. */}
      {best ? (
        <button type="button" className="link" onClick={goToBest}>
          {t`With ${{ size: changedCells(best.changes.length) }}: penalty ${{ penalty: signedFigure(best.effect.penalty) }} instead of ${{ other: signedFigure(smallest.effect.penalty) }}`}
        </button>
      ) : (
        smallest.effect.penalty > REQUEST_WEIGHTS.wish && (
          <p className="soft">
            {advice.state === 'working'
              ? t`Looking for a better roster with a few more changes…`
              : t`No better roster was found with a few more changes.`}
          </p>
        )
      )}
      <ul ref={list} className="proposals">
        <RepairCard
          {...props}
          repair={smallest}
          title={smallest.isFewest ? t`${size}, the fewest possible` : t`${size}, the fewest found`}
          action={t`Accept the repair`}
          isHeld={held !== best}
          onAttention={() => setHeld(smallest)}
        />
        {best && (
          <RepairCard
            {...props}
            repair={best}
            title={t`${{ size: changedCells(best.changes.length) }}, the best roster found`}
            action={t`Accept the best roster`}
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
  const ward = useDocument((state) => state.ward)
  const lacks = new Map([...repair.lacks, ...repair.breaks].map((lack) => [violationKey(lack), lack]))
  const stillShort = [...lacks.values()].map((lack) => t`Still short: ${{ violation: violationText(ward, lack) }}`)
  return (
    <ProposalCard {...card} proposal={repair} onAccept={() => onAccept(repair)}>
      <strong>{title}</strong>
      <Announcement text={`${title}.`} />
      <Sentences proposal={repair} />
      <Paragraphs className="bad" texts={stillShort} />
      <p>
        {stillShort.length === 0 && t`This covers the open shifts.`} {penaltyText(repair.effect.penalty)}
      </p>
    </ProposalCard>
  )
}
