import { plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { ChangeProposal } from '../../advice/fixes/proposal-scorer'
import type { OpenShift, Replacement } from '../../advice/sick-call/replacements'
import { dateText, isSameText, listText, type Text } from '../../messages/message'
import { hoursFigure } from '../../messages/hours'
import { say } from '../../messages/translator'
import { headingOf, violationText } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import { dayText, nurseText } from '../../rules/phrases'
import { Announcement } from '../access/announcer'
import type { Overlay } from '../answers/overlay'
import { Paragraphs } from '../answers/sentences'
import { useDocument } from '../editor-context'
import { signedFigure } from '../figures'
import { ProposalCard } from './proposal-card'

const FIRST_NURSES = 3

interface Props {
  readonly shift: OpenShift
  readonly about: Overlay
  readonly onAccept: (proposal: ChangeProposal) => void
}

/** Who can take one shift, the best first, and why the others cannot. */
export function OpenShiftList({ shift, about, onAccept }: Props): ReactElement {
  const ward = useDocument((state) => state.ward)
  const [showsAll, setShowsAll] = useState(false)
  const { date, code, lacks, able, unable } = shift
  const heading = listText([dateText(date), dayText(ward, [code])], 'comma')
  const [title, count] = [say(heading), able.length]
  const lackText = (lack: Violation): Text =>
    isSameText(headingOf(ward, lack), heading) ? lack.message : violationText(ward, lack)
  const nameOf = (nurse: string): string => say(nurseText(ward, [nurse]))
  return (
    <section className="answer-part open-shift" aria-label={title}>
      <h3>
        {title} {lacks.length === 0 && <span className="good">{t`Covered`}</span>}
      </h3>
      {lacks.length > 0 && (
        <Announcement text={t`${title}: ${plural(count, { one: '# nurse', other: '# nurses' })} can take it.`} />
      )}
      <Paragraphs className="bad" texts={lacks.map(lackText)} />
      {lacks.length > 0 && able.length === 0 && <p>{t`Nobody can take it without other changes.`}</p>}
      <ul className="proposals">
        {able.slice(0, showsAll ? undefined : FIRST_NURSES).map((one) => (
          <ProposalCard
            key={one.nurse}
            proposal={one}
            about={about}
            action={t`Give the shift`}
            actionName={t`Give the shift: ${{ nurse: nameOf(one.nurse) }}`}
            onAccept={() => onAccept(one)}
          >
            <p className="who">
              <strong>{nameOf(one.nurse)}</strong>{' '}
              <span>{t`penalty ${{ penalty: signedFigure(one.effect.penalty) }}`}</span>
            </p>
            {one.changes[0].was !== '' && <p>{t`Moves from ${{ shift: dayText(ward, [one.changes[0].was]) }}.`}</p>}
            <p>
              {hoursLine(one)} {restLine(one)}
            </p>
          </ProposalCard>
        ))}
      </ul>
      {!showsAll && able.length > FIRST_NURSES && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          {t`Show ${{ count: count - FIRST_NURSES }} more who can`}
        </button>
      )}
      {unable.length > 0 && (
        <details>
          <summary>{t`Who cannot, and why · ${{ count: unable.length }}`}</summary>
          <dl>
            {unable.map(({ nurse, reason }) => (
              <div key={nurse}>
                <dt>{nameOf(nurse)}:</dt> <dd>{say(reason)}</dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </section>
  )
}

function hoursLine({ hours, contractHours }: Replacement): string {
  if (contractHours === undefined) return t`Comes to ${{ hours: hoursFigure(hours) }} hours.`
  return t`Comes to ${{ hours: hoursFigure(hours) }} of ${{ contract: hoursFigure(contractHours) }} hours.`
}

function restLine({ restBefore, restAfter }: Replacement): string {
  const [before, after] = [restBefore, restAfter].map((hours) => (hours === undefined ? hours : hoursFigure(hours)))
  if (before && after) return t`Rests ${before} h before and ${after} h after.`
  if (before) return t`Rests ${before} h before.`
  return after ? t`Rests ${after} h after.` : ''
}
