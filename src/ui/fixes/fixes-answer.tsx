import { msg, plural, t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import type { Topics } from '../../editor/topic'
import { say } from '../../messages/translator'
import { headingOf, violationKey } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import { Announcement } from '../access/announcer'
import { useOverlaid, type Overlay } from '../answers/overlay'
import { Paragraphs } from '../answers/sentences'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { violationLine } from '../answers/violation-line'
import { useDocument, useEditor } from '../editor-context'
import { effectText } from './effect-text'
import { ProposalCard, Sentences, acceptProposal } from './proposal-card'

export function FixesAnswer({ violation }: Topics['fixes']): ReactElement {
  const ward = useDocument((state) => state.ward)
  const key = violationKey(violation)
  const isIt = (other: Violation): boolean =>
    other.rule === violation.rule && other.nurse === violation.nurse && violationKey(other) === key
  const stands = useDocument(({ report }) => report.violations.some(isIt))
  return (
    <>
      <p>
        <strong>{say(headingOf(ward, violation))}</strong>
        <br />
        {say(violation.message)}
      </p>
      {stands ? (
        <FixList violation={violation} />
      ) : (
        <p className="soft">{t`This no longer holds: the roster has changed.`}</p>
      )}
    </>
  )
}

function FixList({ violation }: Topics['fixes']): ReactElement {
  const editor = useEditor()
  const from = useFirstOpenDay()
  const advice = useAdvice('fixes', { violation, from })
  const about = useMemo(() => overlayOf(violation), [violation])
  useOverlaid(about)
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing={t`Looking for small changes…`} />

  const { fixes, locked } = advice.answer
  const count = fixes.length
  return (
    <>
      <Announcement
        text={count > 0 ? t`Found ${plural(count, { one: '# way', other: '# ways' })} to fix it.` : t`Found no fix.`}
      />
      {count === 0 && (
        <p>
          {locked > 0 && locked === violation.cells.length
            ? t`No small change was found that fixes this and keeps the musts. These cells are locked, so Solve leaves them too.`
            : t`No small change was found that fixes this and keeps the musts. Solve tries larger ones.`}
        </p>
      )}
      <ul className="proposals" aria-label={t`Fixes`}>
        {fixes.map((fix, rank) => (
          <ProposalCard
            key={rank}
            proposal={fix}
            about={about}
            action={t`Apply`}
            onAccept={() => acceptProposal(editor, msg`the fix`, fix)}
          >
            <Sentences proposal={fix} />
            <p>{effectText(fix)}</p>
            <Paragraphs className="bad" texts={fix.breaks.map((one) => violationLine(advice.ward, one))} />
          </ProposalCard>
        ))}
      </ul>
      {from && <p className="soft">{t`The roster is published, so days before today stay as they are.`}</p>}
    </>
  )
}

function overlayOf({ cells, line, total, dates }: Violation): Overlay {
  if (line !== undefined) return { cover: [{ line, date: dates[0] }] }
  return { cells: total === undefined ? cells : [] }
}
