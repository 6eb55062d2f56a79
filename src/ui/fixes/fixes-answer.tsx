import { msg, plural, t } from '@lingui/core/macro'
import { useMemo, type ReactElement } from 'react'
import { applyChanges } from '../../advice/fixes/changes'
import type { Fix } from '../../advice/fixes/fixes'
import type { Editor } from '../../editor/editor'
import type { Topics } from '../../editor/topic'
import { listText } from '../../messages/message'
import { say } from '../../messages/translator'
import { headingOf, violationKey } from '../../planning/violation-text'
import type { Violation } from '../../planning/violations'
import { Announcement } from '../access/announcer'
import { leaveAnswer } from '../answers/answer-panel'
import { useOverlaid, type Overlay } from '../answers/overlay'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { violationLine } from '../answers/violation-line'
import { useDocument, useEditor } from '../editor-context'
import { effectText } from './effect-text'
import { ProposalCard, Sentences } from './proposal-card'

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
          <ProposalCard key={rank} proposal={fix} about={about} action={t`Apply`} onAccept={() => accept(editor, fix)}>
            <Sentences proposal={fix} />
            <p>{summaryOf(fix)}</p>
            {fix.breaks.map((broken, at) => (
              <p key={at} className="bad">
                {violationLine(advice.ward, broken)}
              </p>
            ))}
          </ProposalCard>
        ))}
      </ul>
      {from && <p className="soft">{t`The roster is published, so days before today stay as they are.`}</p>}
    </>
  )
}

function summaryOf(fix: Fix): string {
  const { ownEntries, isWhole } = fix
  const sentences = [
    ownEntries > 0 && t`Changes ${plural(ownEntries, { one: '# cell', other: '# cells' })} that you entered or locked.`,
    !isWhole && t`Fixes only a part of it.`,
    effectText(fix),
  ]
  return sentences.filter(Boolean).join(' ')
}

function overlayOf({ cells, line, total, dates }: Violation): Overlay {
  if (line !== undefined) return { cover: [{ line, date: dates[0] }] }
  return { cells: total === undefined ? cells : [] }
}

function accept(editor: Editor, { changes, sentences }: Fix): void {
  if (!editor.document.edit(msg`the fix`, (ward) => applyChanges(ward, changes))) return
  editor.notices.tell(listText(sentences, 'space'))
  leaveAnswer(editor)
}
