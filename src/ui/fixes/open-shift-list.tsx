import { useState, type ReactElement } from 'react'
import type { Proposal } from '../../advice/fixes/proposal-scorer'
import type { OpenShift, Replacement } from '../../advice/sick-call/replacements'
import { dateWords, dayWords, nurseWords, plural } from '../../rules/words'
import { Announcement } from '../access/announcer'
import type { Overlay } from '../answers/overlay'
import { useDocument } from '../editor-context'
import { shortFigure, signedFigure } from '../figures'
import { ProposalCard } from './proposal-card'

const FIRST_NURSES = 3

interface Props {
  readonly shift: OpenShift
  readonly about: Overlay
  readonly onAccept: (proposal: Proposal) => void
}

/** Who can take one shift, the best first, and why the others cannot. */
export function OpenShiftList({ shift, about, onAccept }: Props): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [showsAll, setShowsAll] = useState(false)
  const { date, code, lacks, able, unable } = shift
  const title = `${dateWords(date, date)}, ${dayWords(ward, [code])}`
  const nameOf = (nurse: string): string => nurseWords(ward, [nurse])
  return (
    <section className="answer-part open-shift" aria-label={title}>
      <h3>
        {title} {lacks.length === 0 && <span className="good">Covered</span>}
      </h3>
      {lacks.length > 0 && <Announcement text={`${title}: ${plural(able.length, 'nurse')} can take it.`} />}
      {lacks.map(({ heading, detail, text }, rank) => (
        <p key={rank} className="bad">
          {heading === title ? detail : text}
        </p>
      ))}
      {lacks.length > 0 && able.length === 0 && <p>Nobody can take it without other changes.</p>}
      <ul className="proposals">
        {able.slice(0, showsAll ? undefined : FIRST_NURSES).map((one) => (
          <ProposalCard
            key={one.nurse}
            proposal={one}
            about={about}
            action="Give the shift"
            actionName={`Give the shift: ${nameOf(one.nurse)}`}
            onAccept={() => onAccept(one)}
          >
            <p className="who">
              <strong>{nameOf(one.nurse)}</strong> <span>penalty {signedFigure(one.effect.penalty)}</span>
            </p>
            {one.changes[0].was !== '' && <p>Moves from {dayWords(ward, [one.changes[0].was])}.</p>}
            <p>
              {hoursWords(one)} {restWords(one)}
            </p>
          </ProposalCard>
        ))}
      </ul>
      {!showsAll && able.length > FIRST_NURSES && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          Show {able.length - FIRST_NURSES} more who can
        </button>
      )}
      {unable.length > 0 && (
        <details>
          <summary>Who cannot, and why · {unable.length}</summary>
          <dl>
            {unable.map(({ nurse, reason }) => (
              <div key={nurse}>
                <dt>{nameOf(nurse)}:</dt> <dd>{reason}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </section>
  )
}

function hoursWords({ hours, contractHours }: Replacement): string {
  if (contractHours === undefined) return `Comes to ${shortFigure(hours)} hours.`
  return `Comes to ${shortFigure(hours)} of ${shortFigure(contractHours)} hours.`
}

function restWords({ restBefore, restAfter }: Replacement): string {
  const [before, after] = [restBefore, restAfter].map((hours) => (hours === undefined ? hours : shortFigure(hours)))
  if (before && after) return `Rests ${before} h before and ${after} h after.`
  if (before) return `Rests ${before} h before.`
  return after ? `Rests ${after} h after.` : ''
}
