import { useState, type ReactElement } from 'react'
import { usualSeparator, type Separator } from '../../formats/exports/separators'
import { absenceMark, holdsAbsences, rosteredNurses } from '../../formats/exports/wall'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { Select } from '../forms/select'
import { downloadCalendars, downloadCsv, downloadWorkbook } from './downloads'
import { print } from './print-job'

const KINDS = {
  wall: { title: 'Print the roster', confirm: 'Print', about: 'For a PDF, choose “Save as PDF” as the printer.' },
  slips: {
    title: 'Print slips',
    confirm: 'Print',
    about: 'Each nurse gets a small calendar of their own shifts, to cut out.',
  },
  workbook: { title: 'Excel workbook', confirm: 'Download', about: 'It looks like the grid, and is set to print.' },
  csv: { title: 'CSV file', confirm: 'Download', about: 'If Excel shows it all in one column, choose tabs.' },
  calendars: {
    title: 'Calendar files',
    confirm: 'Download',
    about:
      'Each file holds one nurse’s shifts and absences, by name. After a change, send a new one. Some calendars, such as Outlook, do not update the days that they have, so those must be deleted first.',
  },
} as const

export type ExportKind = keyof typeof KINDS

const SEPARATOR_WORDS: readonly (readonly [Separator, string])[] = [
  ['comma', 'Commas'],
  ['semicolon', 'Semicolons'],
  ['tab', 'Tabs, for Excel in any country'],
]
const EVERYONE = ''

/** What is private is asked for each time, so that it never reaches the wall by habit. */
export function ExportDialog({
  kind,
  onClose,
}: {
  readonly kind: ExportKind
  readonly onClose: () => void
}): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const isFaulty = useDocument(({ report }) => report.hard > 0)
  const isSolving = useSolve(({ running }) => running)
  const [absences, setAbsences] = useState(false)
  const [penalties, setPenalties] = useState(false)
  const [separator, setSeparator] = useState(() => usualSeparator())
  const [whose, setWhose] = useState(EVERYONE)
  const nurses = rosteredNurses(ward)
  const nurse = nurses.find(({ id }) => id === whose)
  const { title, confirm, about } = KINDS[kind]
  const isSheet = kind === 'workbook' || kind === 'csv'
  const { letter } = absenceMark(ward)

  function run(): void {
    if (kind === 'workbook') downloadWorkbook(editor, { absences, penalties })
    else if (kind === 'csv') downloadCsv(editor, separator, { absences })
    else if (kind === 'calendars') downloadCalendars(editor, nurse)
    else print(editor, { pages: kind, nurse: nurse?.id, absences, penalties })
  }

  return (
    <ConfirmDialog title={title} confirm={confirm} onConfirm={run} onClose={onClose} disabled={nurses.length === 0}>
      <p>{nurses.length === 0 ? 'This period has no nurses yet. Add them under Nurses.' : about}</p>
      {(kind === 'slips' || kind === 'calendars') && (
        <Select
          label="For"
          options={[
            [EVERYONE, kind === 'slips' ? 'Everyone' : 'Everyone, in one zip file'],
            ...nurses.map(({ id, name }) => [id, name] as const),
          ]}
          value={whose}
          onChange={setWhose}
        />
      )}
      {kind === 'csv' && (
        <Select label="Between the columns" options={SEPARATOR_WORDS} value={separator} onChange={setSeparator} />
      )}
      {kind !== 'calendars' && holdsAbsences(ward) && (
        <div>
          <Checkbox label="Show the kind of each absence" value={absences} onChange={setAbsences} />
          <p className="soft">
            {absences
              ? 'Whoever sees it can tell leave from sickness.'
              : `Leave and sickness show as “${letter}”, so nobody sees why.`}
            {isSheet && !absences && ' Tick this if you will open the file in Wardroster again.'}
          </p>
        </div>
      )}
      {(kind === 'wall' || kind === 'workbook') && (
        <Checkbox label="Show each nurse’s penalty" value={penalties} onChange={setPenalties} />
      )}
      {!isSecureContext && (kind === 'workbook' || kind === 'calendars') && (
        <p className="soft">
          This page’s address begins with http://, so Chrome and Edge hold the file back as “insecure”. It is made on
          this computer: choose “Keep” in the browser’s list of downloads.
        </p>
      )}
      {isSolving && <p className="fault">The solver is still running, so this roster may yet change.</p>}
      {!isSolving && isFaulty && (
        <p className="fault">This roster still breaks a must rule or leaves a shift unfilled.</p>
      )}
    </ConfirmDialog>
  )
}
