// The workbook's second sheet.
import type { CellObject, Row } from 'write-excel-file/universal'
import { say } from '../../messages/translator'
import { HEADINGS } from './headings'
import { noteHeadings, type ExportedNote } from './notes'

interface NoteSheet {
  readonly sheet: string
  readonly data: Row[]
  readonly stickyRowsCount: number
  readonly columns: { width: number }[]
}

/** In characters. */
const WIDTHS = [18, 26, 16, 80]

export function noteSheet(notes: readonly ExportedNote[]): NoteSheet {
  const text = (value: string): CellObject => ({ value, type: String, format: '@', wrap: true, alignVertical: 'top' })
  return {
    sheet: say(HEADINGS.notes),
    data: [
      noteHeadings().map((value): CellObject => ({ value, fontWeight: 'bold' })),
      ...notes.map(({ date, name, times, note }): Row => [
        { value: new Date(date), format: 'ddd d mmm yyyy', align: 'left', alignVertical: 'top' },
        ...[name, times, note].map(text),
      ]),
    ],
    stickyRowsCount: 1,
    columns: WIDTHS.map((width) => ({ width })),
  }
}
