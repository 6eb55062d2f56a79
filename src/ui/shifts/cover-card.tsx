import { msg, t } from '@lingui/core/macro'
import { useRef, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { addCoverLine, addLikelyLine } from '../../ward/cover-edits'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { CoverRows } from './cover-rows'
import { NeedHeadings } from './need-cells'

export function CoverCard(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const hasShifts = ward.shifts.some(({ kind }) => kind === 'shift')
  const table = useRef<HTMLTableElement>(null)

  /** The new line is the last, which in a long table is out of sight until it has the focus. */
  function add(recipe: (draft: Ward) => void): void {
    flushSync(() => editor.document.edit(msg`the new cover line`, recipe))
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
      <table ref={table} className="form-table cover" aria-label={t`Cover`} hidden={ward.cover.length === 0}>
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
        {ward.cover.map((line) => (
          <CoverRows key={line.id} ward={ward} line={line} />
        ))}
      </table>
    </section>
  )
}
