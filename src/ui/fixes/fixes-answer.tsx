import { useMemo, type ReactElement } from 'react'
import { applyChanges } from '../../advice/fixes/changes'
import type { Fix } from '../../advice/fixes/fixes'
import type { Editor } from '../../editor/editor'
import type { Topics } from '../../editor/topic'
import type { Violation } from '../../planning/violations'
import { plural } from '../../rules/words'
import { Announcement } from '../access/announcer'
import { leaveAnswer } from '../answers/answer-panel'
import { useOverlaid, type Overlay } from '../answers/overlay'
import { Unanswered } from '../answers/unanswered'
import { useAdvice } from '../answers/use-advice'
import { useFirstOpenDay } from '../answers/use-first-open-day'
import { useDocument, useEditor } from '../editor-context'
import { effectWords } from './effect-words'
import { ProposalCard, Sentences } from './proposal-card'

export function FixesAnswer({ violation }: Topics['fixes']): ReactElement {
  const stands = useDocument(({ report }) => report.violations.some(({ text }) => text === violation.text))
  return (
    <>
      <p>
        <strong>{violation.heading}</strong>
        <br />
        {violation.detail}
      </p>
      {stands ? (
        <FixList violation={violation} />
      ) : (
        <p className="soft">This no longer holds: the roster has changed.</p>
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
  if (advice.state !== 'answered') return <Unanswered advice={advice} doing="Looking for small changes…" />

  const { fixes, locked } = advice.answer
  return (
    <>
      <Announcement text={fixes.length > 0 ? `Found ${plural(fixes.length, 'way')} to fix it.` : 'Found no fix.'} />
      {fixes.length === 0 && (
        <p>
          {locked > 0 && locked === violation.cells.length
            ? 'No small change was found that fixes this and keeps the musts. These cells are locked, so Solve leaves them too.'
            : 'No small change was found that fixes this and keeps the musts. Solve tries larger ones.'}
        </p>
      )}
      <ul className="proposals" aria-label="Fixes">
        {fixes.map((fix, rank) => (
          <ProposalCard key={rank} proposal={fix} about={about} action="Apply" onAccept={() => accept(editor, fix)}>
            <Sentences proposal={fix} />
            <p>
              {fix.ownEntries > 0 && `Changes ${plural(fix.ownEntries, 'cell')} that you entered or locked. `}
              {!fix.isWhole && 'Fixes only a part of it. '}
              {effectWords(fix)}
            </p>
            {fix.breaks.map(({ text }) => (
              <p key={text} className="bad">
                {text}
              </p>
            ))}
          </ProposalCard>
        ))}
      </ul>
      {from && <p className="soft">The roster is published, so days before today stay as they are.</p>}
    </>
  )
}

function overlayOf({ cells, line, total, dates }: Violation): Overlay {
  if (line !== undefined) return { cover: [{ line, date: dates[0] }] }
  return { cells: total === undefined ? cells : [] }
}

function accept(editor: Editor, { changes, sentences }: Fix): void {
  if (!editor.document.edit('the fix', (ward) => applyChanges(ward, changes))) return
  editor.notices.tell(sentences.join(' '))
  leaveAnswer(editor)
}
