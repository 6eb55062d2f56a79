import { plural, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { Excess } from '../../accounts/leave-calendar'
import type { Editor } from '../../editor/editor'
import { showCell } from '../../editor/show-cell'
import { datesOf, daysFrom } from '../../ward/calendar'
import { useEditor } from '../editor-context'
import { excessWords } from './leave-words'

/** A longer list starts folded, so that it does not push the year out of sight. */
const MOST_UNFOLDED = 4

export function ExcessList({ excesses }: { readonly excesses: readonly Excess[] }): ReactElement | undefined {
  const editor = useEditor()
  const days = new Set(excesses.flatMap(({ first, last }) => daysFrom(first, last))).size
  if (days === 0) return undefined
  return (
    <details className="leave-excesses" open={excesses.length <= MOST_UNFOLDED}>
      <summary>{t`Too many are on leave on ${plural(days, { one: '# day', other: '# days' })}`}</summary>
      <ul>
        {excesses.map((excess, index) => (
          <li key={index}>
            <button type="button" onClick={() => show(editor, excess)}>
              {excessWords(excess)}
            </button>
          </li>
        ))}
      </ul>
    </details>
  )
}

function show(editor: Editor, excess: Excess): void {
  const cells = excess.nurses.flatMap(({ id }) => datesOf(excess.dates).map((date) => ({ nurse: id, date })))
  showCell(editor, cells[0])
  editor.screens.showCells(cells, excessWords(excess))
}
