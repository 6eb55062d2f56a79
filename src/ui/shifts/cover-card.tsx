import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { addCoverLine, addLikelyLine } from '../../ward/cover-edits'
import { editLineHistory } from '../../ward/cover-history'
import { endedBefore, historyWith, versionsFrom } from '../../ward/histories'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { useChangeDate } from '../forms/use-change-date'
import { EndedList } from '../versions/ended-list'
import { datesWords } from '../versions/version-words'
import { VersionsDialog } from '../versions/versions-dialog'
import { CoverRows } from './cover-rows'
import { lineWords } from './cover-words'
import { addLine, resumeLine } from './edit-line'
import { NeedHeadings } from './need-cells'

export function CoverCard(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const hasShifts = ward.shifts.some(({ kind }) => kind === 'shift')
  const table = useRef<HTMLTableElement>(null)
  const [historyId, setHistoryId] = useState<string>()
  const { hasPast, shown } = useChangeDate()
  const lines = versionsFrom(ward.cover, shown)
  const isDated = hasPast || ward.cover.some(({ from, until }) => from ?? until)
  // The last version keeps its id, whichever is removed.
  const showHistory = (id: string): void => setHistoryId(historyWith(ward.cover, id).at(-1)?.id)

  /** The new line is the last, which in a long table is out of sight until it has the focus. */
  function add(recipe: (draft: Ward) => void): void {
    flushSync(() => addLine(editor, recipe))
    table.current?.querySelector<HTMLElement>('tbody:last-of-type :is(button, input)')?.focus()
  }

  return (
    <section className="card">
      <div className="card-title">
        <h2>{t`Cover`}</h2>
        <p className="soft">{t`How many nurses each shift needs. An empty box sets no limit. To leave a student out, count a group without the student.`}</p>
        <TextButton label={t`Add cover for a shift`} disabled={!hasShifts} onClick={() => add(addLikelyLine)} />
        <TextButton
          label={t`Add cover for a time of day`}
          disabled={!hasShifts}
          onClick={() => add((draft) => addCoverLine(draft, { during: { start: '08:00', end: '12:00' } }, {}))}
        />
      </div>
      <table ref={table} className="form-table cover" aria-label={t`Cover`} hidden={lines.length === 0}>
        <thead>
          <tr>
            <th>{t`On duty`}</th>
            <th>{t`Counting`}</th>
            <th colSpan={2}>{t`Days`}</th>
            <NeedHeadings />
            <th>{t`Reaching the least`}</th>
            <th colSpan={2}>{t`Holidays, dates, importance`}</th>
          </tr>
        </thead>
        {lines.map(({ version, key }) => (
          <CoverRows
            key={key}
            ward={ward}
            line={version}
            dates={datesWords(version, ward.period, shown)}
            onHistory={isDated ? showHistory : undefined}
          />
        ))}
      </table>
      <EndedList
        title={t`Cover that has ended`}
        ended={endedBefore(ward.cover, shown)}
        wordsOf={(line) => lineWords(ward, line)}
        onHistory={showHistory}
        onResume={(id) => resumeLine(editor, id)}
      />
      {historyId && (
        <VersionsDialog
          title={t`History of the cover`}
          history={historyWith(ward.cover, historyId)}
          wordsOf={(line) => lineWords(ward, line)}
          editHistory={editLineHistory}
          onClose={() => setHistoryId(undefined)}
        />
      )}
    </section>
  )
}
