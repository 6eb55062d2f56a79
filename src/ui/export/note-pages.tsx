import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import type { ExportedRoster } from '../../formats/exports/exported-roster'
import { noteHeadings } from '../../formats/exports/notes'
import { printable } from '../../formats/exports/printable'
import { fullDateWords } from '../dates'

/** They begin a page of their own, so the roster can hang on the wall without them. */
export function NotePages({ roster: { title, notes = [] } }: { readonly roster: ExportedRoster }): ReactElement | null {
  if (notes.length === 0) return null
  return (
    <section className="note-pages">
      <header>
        <h1>{t`Notes: ${title}`}</h1>
      </header>
      <table>
        <thead>
          <tr>
            {noteHeadings().map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {notes.map(({ id, name, date, times, note }) => (
            <tr key={date + id}>
              <td>{fullDateWords(date)}</td>
              <td dir="auto">{printable(name)}</td>
              <td>{times}</td>
              <td dir="auto">{note.split('\n').map(printable).join('\n')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  )
}
